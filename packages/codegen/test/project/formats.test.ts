import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readLock } from "../../src/project/lock.js";
import { DOCUMENT, emptyProject } from "./checkout.js";

const sample = (name) => readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url), "utf8");

test("a config file and a lock of version 1 open whole", () => {
  const { write, spec } = emptyProject();
  write("brokerline-codegen.json", sample("config-v1.json"));
  write("specs/acme/lock.json", sample("lock-v1.json"));
  for (const name of ["overlay.a.yaml", "overlay.yaml"]) write(`specs/acme/${name}`, "");
  const { specs, commands } = JSON.parse(sample("config-v1.json"));
  expect(spec("ours")).toMatchObject({ ...specs.ours, out: "src/ours", project: { config: { commands } } });
  expect(spec()).toMatchObject({
    ...specs.acme,
    overlays: ["specs/acme/overlay.yaml", "specs/acme/overlay.a.yaml"],
    changeset: "@example/acme",
  });
  expect(readLock(spec())).toEqual({
    hashes: [
      ["specs/acme/published.json", "1".repeat(64)],
      ["src/acme/openapi.json", "2".repeat(64)],
    ],
    files: ["src/acme/openapi.json", "src/acme/index.ts"],
  });
});

const documents = [{ file: "api.json" }];

test.each([
  [{ version: 2 }, "has version 2, and only version 1 is known"],
  [{ specs: { a: { documents, outDir: "a" } } }, 'Unrecognized key: "outDir"'],
  [{ specs: { a: { documents } } }, '"a" needs "out"'],
  [{ specs: { a: { documents, out: ".", clean: true } } }, "would replace brokerline-codegen.json"],
  [{ specs: { a: { documents, out: "a", description: "api.json" } } }, "would replace api.json"],
  [{ specs: { a: { documents, out: "a" }, b: { documents, out: "./a/" } } }, "write to the same place"],
  [{ specs: { a: { documents, out: "a", overlays: ["gone.yaml"] } } }, "gone.yaml"],
])("a faulty config file is refused with its cause: %#", async (config, cause) => {
  const { write, run } = emptyProject();
  write("api.json", DOCUMENT);
  write("brokerline-codegen.json", JSON.stringify({ version: 1, ...config }));
  for (const command of ["rebuild", "refresh"]) {
    expect(await run(command)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  }
});
