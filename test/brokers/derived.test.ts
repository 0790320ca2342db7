import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { derivedFiles } from "../../scripts/brokers/derive.js";
import { ROOT } from "../support/paths.js";

test("every list of the brokers is in step with their folders", async () => {
  for (const [path, text] of await derivedFiles(ROOT)) {
    expect(readFileSync(join(ROOT, path), "utf8"), `${path}: run \`pnpm brokers:sync\``).toBe(text);
  }
});
