import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { matchesGlob, readManifest } from "../../../../scripts/conformance/manifest.js";
import { ROOT, SHARED } from "../../../../test/support/paths.js";
import { learn, loadSpec, normalize } from "../../src/index.js";
import { mergeDocuments } from "../../src/load/merge.js";

const FOLDER = join(SHARED, "brokers/tastytrade");
const read = (...path) => parse(readFileSync(join(...path), "utf8"));
const overlayOf = (name) => read(ROOT, "specs/tastytrade", name);

test("tastytrade's overlay.learned.yaml is what learn makes of the recorded replies, with no edit", async () => {
  const { documents } = read(ROOT, "brokerline-codegen.json").specs.tastytrade;
  const published = await Promise.all(
    documents.map(({ file }) => loadSpec(join(FOLDER, "spec", file.split("/").at(-1)))),
  );
  const overlay = ["overlay.yaml", "overlay.operations.yaml"].map(overlayOf);
  const { document } = normalize(mergeDocuments(published), { overlay, prose: "drop" });
  const names = readdirSync(join(FOLDER, "samples"), { recursive: true }).sort();
  const captures = readManifest(ROOT, "tastytrade").samples.flatMap(({ files, operation, status = 200 }) =>
    names
      .filter((name) => operation && files.some((glob) => matchesGlob(glob, name)))
      .map((source) => ({ source, target: { operation, status }, value: read(FOLDER, "samples", source) })),
  );
  expect(learn(document, captures, { rewrite: true }).overlay).toEqual(overlayOf("overlay.learned.yaml"));
});
