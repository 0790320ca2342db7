import { cpSync, existsSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { outside, run } from "../package/support.js";
import { ROOT } from "../support/paths.js";

const { clone } = outside();
const node = (...args) => run(clone, process.execPath, args, { NO_COLOR: "1" });
const add = (...args) => node("--import=tsx", "scripts/brokers-add.ts", ...args, "--no-install");
const changed = async () =>
  (await run(clone, "git", ["ls-files", "--modified", "--others", "--exclude-standard"])).split("\n").filter(Boolean);

test("one command adds a broker that compiles, passes the contract and works in the CLI", async () => {
  const files = (await run(ROOT, "git", ["ls-files", "-co", "--exclude-standard"])).split("\n").filter(Boolean);
  for (const file of files) if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file));
  symlinkSync(join(ROOT, "node_modules"), join(clone, "node_modules"), "junction");
  await run(clone, "git", ["init", "--quiet"]);
  await run(clone, "git", ["add", "--all"]);

  await expect(add("../up", "Up")).rejects.toThrow("kebab case");
  await expect(add("kit", "Kit")).rejects.toThrow("an entry point already");
  await expect(add("quoted", 'A "title"')).rejects.toThrow("A title is");
  expect(await changed()).toEqual([]);

  await add("north-star", "North Star & Co.");
  await expect(add("north-star", "Again")).rejects.toThrow("already");
  const generated = (await changed()).filter((path) => !/\/north-star(\/|\.md$)/.test(path));
  expect(generated.sort()).toEqual([
    "README.md",
    "brokerline-codegen.json",
    "docs/cli-settings.md",
    "package.json",
    "packages/brokerline/package.json",
    "packages/brokerline/src/brokers/registry.ts",
    "packages/simulator/package.json",
    "packages/simulator/src/brokers/registry.ts",
  ]);

  await node("node_modules/@biomejs/biome/bin/biome", "ci", "--error-on-warnings", ...(await changed()));
  const own = ["brokerline", "simulator"].map((name) => `packages/${name}/src/brokers/north-star/index.ts`);
  writeFileSync(join(clone, "own.json"), JSON.stringify({ extends: "./tsconfig.json", include: own }));
  await node("node_modules/typescript/bin/tsc", "-p", "own.json");
  const vitest = (...args) => node("node_modules/vitest/vitest.mjs", "run", "--maxWorkers=1", ...args);
  expect(await vitest("packages/brokerline/test/contract/others", "-t", "north-star")).toMatch(/Tests +\d{2,} passed/);
  await vitest("test/brokers/derived", "test/layers", "test/package/manifests");
  const positions = await node("--import=tsx", "packages/cli/src/bin.ts", "positions", "--simulate", "north-star");
  expect(JSON.parse(positions)).toHaveLength(12);
});
