import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { describeSpec } from "../../src/project/build.js";
import { findDrift } from "../../src/project/drift.js";
import { checkout, DOCUMENT } from "./checkout.js";

const drifted = async ({ spec }) => (await findDrift(spec())).findings.map((finding) => finding.path);
const removeDocument = (root) => rmSync(join(root, "specs/acme/upstream"), { recursive: true, force: true });

const EDITS = {
  "packages/clients/acme/src/types.ts": (repo, path) => repo.edit(path, "number", "string"),
  "packages/clients/acme/src/extra.ts": (repo, path) => repo.write(path, ""),
  "packages/clients/acme/src/msw.ts": (repo, path) => rmSync(join(repo.root, path)),
  "specs/acme/openapi.json": (repo, path) => repo.edit(path, "Reads a quote", "Edited"),
  "specs/acme/overlay.yaml": (repo, path) => repo.edit(path, "Reads a quote", "Edited"),
  "specs/acme/overlay.more.yaml": (repo, path) => repo.write(path, repo.read("specs/acme/overlay.yaml")),
};

describe.each(["vendored", "absent", "source"])("with the document %s", (kind) => {
  test.each(Object.keys(EDITS))("a change to %s is named", async (path) => {
    const repo = await checkout(kind === "source" ? kind : "vendored");
    if (kind === "absent") removeDocument(repo.root);
    expect(await drifted(repo)).toEqual([]);
    EDITS[path](repo, path);
    expect(await drifted(repo)).toContain(path);

    // Without the document, generating must not bless an edit that it cannot check.
    const needsDocument = kind === "absent" && path.startsWith("specs/");
    expect((await repo.run("drift")).stdout).toContain(needsDocument ? "pnpm specs:refresh acme" : "pnpm generate");
    expect((await repo.run("rebuild")).stderr.includes("needs the pinned document")).toBe(needsDocument);
    expect((await drifted(repo)).length > 0).toBe(needsDocument);
  });
});

test("a document is found by its hash in ../shared, whatever its name", async () => {
  const { root, write, spec } = await checkout();
  removeDocument(root);
  expect((await findDrift(spec())).rebuilt).toBe(false);
  write("../shared/brokers/acme/spec/other-name.json", DOCUMENT);
  expect(await findDrift(spec())).toMatchObject({ rebuilt: true, findings: [] });
});

test("a vendored document that is not the pinned one is named", async () => {
  const { spec, edit } = await checkout();
  edit("specs/acme/upstream/acme.json", "number", "string");
  expect(await drifted({ spec })).toEqual(["specs/acme/upstream/acme.json"]);
});

test("a lock of an unknown version is refused and kept", async () => {
  const { run, read, edit } = await checkout();
  edit("specs/acme/lock.json", '"version": 1', '"version": 2');
  expect((await run("rebuild")).stderr).toContain("version 2");
  expect(read("specs/acme/lock.json")).toContain('"version": 2');
});

test("the broker's prose reaches only a local build", async () => {
  const { spec, read } = await checkout();
  expect(read("specs/acme/openapi.json")).not.toMatch(/sentence|12\.5/);
  expect(JSON.stringify((await describeSpec({ ...spec(), prose: "keep" })).document)).toContain(
    "The broker's sentence.",
  );
});
