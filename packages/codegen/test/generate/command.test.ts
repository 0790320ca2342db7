import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratchFolder } from "../../../../test/support/paths.js";
import { AWKWARD } from "./awkward.js";
import { description, json, writeGenerated } from "./support.js";

const SMALL = description({ "/time": { get: { operationId: "time", responses: { 200: json({ type: "integer" }) } } } });

function codegen(...args) {
  return new Promise((resolve) => {
    const command = ["--import=tsx", "packages/codegen/src/bin.ts", ...args];
    execFile(process.execPath, command, { cwd: ROOT }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

test("generate writes a client that imports only openapi-fetch, zod and msw", async () => {
  const folder = scratchFolder();
  const out = join(folder, "new", "client");
  writeFileSync(
    join(folder, "spec.yaml"),
    "swagger: '2.0'\npaths:\n  /time:\n    get:\n      responses: { 200: { description: ok } }\n",
  );
  expect(await codegen("generate", join(folder, "spec.yaml"), "--out", out)).toMatchObject({ status: 0, stderr: "" });
  expect(JSON.parse(readFileSync(join(out, "openapi.json"), "utf8")).openapi).toMatch(/^3\.1/);
  const sources = readdirSync(out, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const imports = sources.flatMap(
    (name) => readFileSync(join(out, name), "utf8").match(/(?<= from ")[^."][^"]*/g) ?? [],
  );
  expect([...new Set(imports)].sort()).toEqual(["msw", "openapi-fetch", "zod"]);
});

test("a broken spec is named, without a stack, and nothing is written", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "spec.json"), '{\n"openapi": ');
  const { status, stderr } = await codegen("generate", join(folder, "spec.json"), "--out", join(folder, "out"));
  expect([status, existsSync(join(folder, "out"))]).toEqual([2, false]);
  expect(stderr).toMatch(/^error: .*spec\.json/);
  expect(stderr).not.toContain("    at ");
});

test("generating again replaces the generator's files and leaves others alone", () => {
  const folder = writeGenerated(AWKWARD);
  writeFileSync(join(folder, "notes.ts"), "mine");
  writeGenerated(SMALL, folder);
  expect(readFileSync(join(folder, "operations.ts"), "utf8")).toContain('"/time"');
  expect(readFileSync(join(folder, "notes.ts"), "utf8")).toBe("mine");
});

test.each(["index.ts", "openapi.json"])("someone else's %s is never replaced", (name) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, name), "mine");
  expect(() => writeGenerated(SMALL, folder)).toThrow(name);
  expect([readdirSync(folder), readFileSync(join(folder, name), "utf8")]).toEqual([[name], "mine"]);
});

test("generating again keeps each operation's id", async () => {
  const folder = writeGenerated(SMALL);
  const renamed = join(scratchFolder(), "spec.json");
  writeFileSync(renamed, JSON.stringify(SMALL).replace('"operationId":"time"', '"operationId":"Clock_read"'));
  expect(await codegen("generate", renamed, "--out", folder)).toMatchObject({ status: 0 });
  expect(JSON.parse(readFileSync(join(folder, "openapi.json"), "utf8")).paths["/time"].get.operationId).toBe("time");
});
