import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { bundleManifest } from "../../scripts/bundle/layout.js";
import { filesIn, listPackages } from "../../scripts/workspace/packages.js";
import { ROOT } from "../support/paths.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

test("the root manifest is in step with the packages'", () => {
  const root = JSON.parse(read("package.json"));
  for (const [field, value] of Object.entries(bundleManifest(listPackages(ROOT)))) {
    expect(root[field], `"${field}" in package.json: run \`pnpm bundle:manifest\``).toEqual(value);
  }
});

test("the root manifest has no range that only pnpm reads", () => {
  expect(read("package.json")).not.toMatch(/"(workspace|catalog):/);
});

test("the lockfile names no registry", () => {
  const { packages } = parse(read("pnpm-lock.yaml"));
  const kinds = new Set(Object.values(packages).flatMap(({ resolution }) => Object.keys(resolution)));
  expect([...kinds]).toEqual(["integrity"]);
});

test("every changeset bumps packages that exist, and says why", () => {
  const names = listPackages(ROOT).map(({ manifest }) => manifest.name);
  for (const path of filesIn(ROOT, ".changeset", ".md")) {
    const [, header = "", summary = ""] = /^---\r?\n(.*?)\n---\r?\n(.*)$/s.exec(read(path)) ?? [];
    expect(summary.trim(), path).not.toBe("");
    for (const [name, bump] of Object.entries(parse(header))) {
      expect(names, path).toContain(name);
      expect(["major", "minor", "patch"], path).toContain(bump);
    }
  }
});
