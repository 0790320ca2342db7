import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { defineConfig } from "vitest/config";

const FOLDER = "packages/brokerline/test/orders";
/** These need a simulator, which is too slow to start for each mutant. */
const SLOW = ["deadline", "desk", "own-writes"].map((name) => `${name}.test.ts`);

const files = readdirSync(FOLDER).filter((name) => name.endsWith(".ts") && !SLOW.includes(name));
const imported = files.flatMap(
  (name) => readFileSync(join(FOLDER, name), "utf8").match(/"\.\.\/\.\.\/src\/.*"/g) ?? [],
);

// Each mutant gets a new worker. One file of source loads there many times as fast as a hundred.
const bundle = resolve("packages/brokerline/.scratch/mutated.mjs");
const contents = ['"brokerline"', ...new Set(imported)].map((path) => `export * from ${path};`).join("\n");
const settings = { bundle: true, packages: "external", platform: "node", format: "esm" } as const;
buildSync({
  ...settings,
  stdin: { contents, resolveDir: resolve(FOLDER) },
  tsconfig: resolve("tsconfig.json"),
  outfile: bundle,
});

export default defineConfig({
  resolve: { alias: [{ find: /^(brokerline|\.\.\/\.\.\/src\/.*)$/, replacement: bundle }] },
  esbuild: { target: "node20" },
  test: {
    include: files.filter((name) => name.endsWith(".test.ts")).map((name) => `${FOLDER}/${name}`),
    server: { deps: { external: [/mutated\.mjs$/] } },
    isolate: false,
    testTimeout: 4000,
    hookTimeout: 1000,
  },
});
