import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../../../test/support/paths.js";
import { loadSpec } from "../../src/load/index.js";
import { RULES } from "../../src/normalize/index.js";
import { expectNormal } from "./support.js";

const specs = join(ROOT, "specs");
const brokers = existsSync(specs)
  ? readdirSync(specs).filter((name) => existsSync(join(specs, name, "openapi.json")))
  : [];

test.each(brokers)("the description of %s is valid OpenAPI 3.1, and normalizing it changes nothing", async (broker) => {
  await expectNormal(await loadSpec(join(specs, broker, "openapi.json")));
});

test("the manual lists every rule, in order and in its own words", () => {
  const manual = readFileSync(join(ROOT, "docs/normalizer-rules.md"), "utf8").replace(/ +/g, " ");
  const table = manual.split(/\| Rule \| What it does \|\n.*\n/)[1]?.split("\n\n")[0];
  expect(table).toBe(RULES.map(({ name, description }) => `| \`${name}\` | ${description} |`).join("\n"));
});

test("every file in the rules folder is a rule that runs", () => {
  const files = readdirSync(join(ROOT, "packages/codegen/src/normalize/rules")).filter((file) => file !== "index.ts");
  expect(files.sort()).toEqual(RULES.map(({ name }) => `${name}.ts`).sort());
});
