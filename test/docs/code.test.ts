import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test, vi } from "vitest";
import { ROOT, scratchFolder } from "../support/paths.js";
import { BLOCKS } from "./pages.js";

function write(folder, { name, code }) {
  const file = join(folder, `${name.replace(/\W/g, "-")}.ts`);
  writeFileSync(file, `${code}\nexport {};\n`);
  return file;
}

test("every block of the manual compiles against the built packages", () => {
  const folder = scratchFolder();
  const { config } = ts.parseConfigFileTextToJson("tsconfig.json", readFileSync(join(ROOT, "tsconfig.json"), "utf8"));
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: ["scripts"] }, ts.sys, ROOT);
  const built = ([path]) => [path.replace("/src/", "/dist/").replace(/\.ts$/, ".d.ts")];
  const paths = Object.fromEntries(Object.entries(options.paths).map(([name, targets]) => [name, built(targets)]));
  const program = ts.createProgram(
    BLOCKS.map((block) => write(folder, block)),
    { ...options, paths },
  );
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => folder, getNewLine: () => "\n" };
  expect(BLOCKS.length).toBeGreaterThan(20);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
});

test.each(BLOCKS.filter(({ runs }) => runs))("$name runs to its end", async (block) => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await expect(import(write(scratchFolder(), block))).resolves.toBeDefined();
});
