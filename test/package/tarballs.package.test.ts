import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { CHUNKED, emitChunks } from "../../scripts/workspace/chunks.js";
import { filesIn, listPackages } from "../../scripts/workspace/packages.js";
import { ROOT } from "../support/paths.js";
import { testInstalled } from "./installed.js";
import { dependencyFindings, installedFiles, publintFindings, typeFindings } from "./lint.js";
import { testOutsideBroker } from "./outside-broker.js";
import { install, outside, run } from "./support.js";

const { folder, clone, project, cloneHead } = outside();
const tarballs = join(folder, "tarballs");

beforeAll(async () => {
  await cloneHead();
  await install(clone, "pnpm", ["--frozen-lockfile"]);
  await run(clone, "node", ["node_modules/@changesets/cli/bin.js", "version"]);

  mkdirSync(join(clone, "packages/runtime/dist"));
  writeFileSync(join(clone, "packages/runtime/dist/from-an-earlier-build.js"), "");
  await run(clone, "pnpm", ["--filter", "./packages/**", "pack", "--pack-destination", tarballs]);
  await install(project, "npm", [...readdirSync(tarballs).map((name) => join(tarballs, name)), "@types/node@20"]);
});

test("pnpm install makes no bundle", () => {
  expect(existsSync(join(clone, "dist"))).toBe(false);
});

testInstalled(project, "@brokerline/", () => listPackages(clone));

testOutsideBroker(folder, clone, tarballs, project);

test("the generator makes a client", async () => {
  const args = ["--no", "brokerline-codegen", "generate", join(clone, "specs/xtb/openapi.json"), "--out", "client"];
  expect(await run(project, "npx", args)).toMatch(/Wrote .*: \d+ operations/);
  expect(readdirSync(join(project, "client"))).toEqual(expect.arrayContaining(["index.ts", "runtime"]));
});

describe.each(listPackages(ROOT).map(({ folder, manifest }) => [manifest.name, folder]))("%s", (name, source) => {
  const installed = join(project, "node_modules", name);

  test("has a changelog entry for its version, and no workspace range", () => {
    const manifest = readFileSync(join(installed, "package.json"), "utf8");
    const changelog = readFileSync(join(clone, source, "CHANGELOG.md"), "utf8");
    expect(changelog).toContain(`## ${JSON.parse(manifest).version}\n`);
    expect(manifest).not.toContain("workspace:");
  });

  test("holds its licence, its README and the output of today's source", () => {
    const sources = filesIn(join(clone, source), "src", ".ts");
    const outputs = (ending) => sources.map((path) => `dist${path.slice(3, -3)}${ending}`);
    const chunked = listPackages(clone).find(({ manifest }) => manifest.name === CHUNKED);
    const chunks = () => [...emitChunks(clone, chunked).keys()].map((path) => path.replace(`${source}/src`, "dist"));
    const built = [...outputs(".d.ts"), ...(name === CHUNKED ? chunks() : outputs(".js"))];
    const packed = [...installedFiles(installed).keys()].filter((path) => !sources.includes(path));
    expect(packed.sort()).toEqual([...built, "LICENSE", "README.md", "package.json"].sort());
  });

  test("declares what it imports, and no more", () => {
    expect(dependencyFindings(installedFiles(installed))).toEqual([]);
  });

  test("passes publint and are-the-types-wrong", async () => {
    expect(await publintFindings(installed)).toEqual([]);
    expect(await typeFindings(installedFiles(installed))).toEqual([]);
  });
});
