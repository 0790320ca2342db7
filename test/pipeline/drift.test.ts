import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { describeBroker, rebuildBroker } from "../../scripts/pipeline/build.js";
import { findDrift, formatDrift } from "../../scripts/pipeline/drift.js";
import { writeBuild } from "../../scripts/pipeline/write.js";
import { checkout, DOCUMENT } from "./checkout.js";

const drifted = async (root) => (await findDrift(root, "acme")).findings.map((finding) => finding.path);
const generate = async (root) => writeBuild(root, await rebuildBroker(root, "acme"));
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
    expect(await drifted(repo.root)).toEqual([]);
    EDITS[path](repo, path);
    expect(await drifted(repo.root)).toContain(path);

    // Without the document, generating must not bless an edit that it cannot check.
    const needsDocument = kind === "absent" && path.startsWith("specs/");
    expect(formatDrift(await findDrift(repo.root, "acme"))).toContain(
      needsDocument ? "pnpm specs:refresh acme" : "pnpm generate",
    );
    if (needsDocument) await expect(generate(repo.root)).rejects.toThrow("needs the pinned document");
    else await generate(repo.root);
    expect((await drifted(repo.root)).length > 0).toBe(needsDocument);
  });
});

test("a document is found by its hash in ../shared, whatever its name", async () => {
  const { root, write } = await checkout();
  removeDocument(root);
  expect((await findDrift(root, "acme")).rebuilt).toBe(false);
  write("../shared/brokers/acme/spec/other-name.json", DOCUMENT);
  expect(await findDrift(root, "acme")).toMatchObject({ rebuilt: true, findings: [] });
});

test("a vendored document that is not the pinned one is named", async () => {
  const { root, edit } = await checkout();
  edit("specs/acme/upstream/acme.json", "number", "string");
  expect(await drifted(root)).toEqual(["specs/acme/upstream/acme.json"]);
});

test("a lock of an unknown version is refused and kept", async () => {
  const { root, read, edit } = await checkout();
  edit("specs/acme/lock.json", '"version": 1', '"version": 2');
  await expect(generate(root)).rejects.toThrow("version 2");
  expect(read("specs/acme/lock.json")).toContain('"version": 2');
});

test("the broker's prose reaches only a local build", async () => {
  const { root, read } = await checkout();
  expect(read("specs/acme/openapi.json")).not.toMatch(/sentence|12\.5/);
  expect(JSON.stringify((await describeBroker(root, "acme", { prose: "keep" })).document)).toContain(
    "The broker's sentence.",
  );
});
