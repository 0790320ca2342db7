import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/paths.js";

/** Every import of a package's source, with relative ones resolved against its `src`. */
function importsOf(name) {
  const folder = join(ROOT, "packages", name, "src");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  return files.flatMap((file) => {
    const statements = readFileSync(join(folder, file), "utf8").matchAll(
      /^(?:import|export) (type )?[^;"]*"([^"]+)";|\bimport\("([^"]+)"\)/gm,
    );
    return [...statements].map(([, typeOnly, named, loaded]) => {
      const specifier = named ?? loaded;
      const target = specifier.startsWith(".") ? relative(folder, join(folder, dirname(file), specifier)) : specifier;
      return { file: file.replaceAll("\\", "/"), target: target.replaceAll("\\", "/"), typeOnly: Boolean(typeOnly) };
    });
  });
}

const brokerOf = (path) => /^brokers\/([^/]+)\//.exec(path)?.[1] ?? /^@brokerline\/(.+)-api/.exec(path)?.[1];

test.each(["brokerline", "simulator"])("in %s, only a broker's own folder imports that broker's code", (name) => {
  const ofBrokers = importsOf(name).filter(({ file, target }) => brokerOf(target) && file !== "brokers/registry.ts");
  expect(ofBrokers.length).toBeGreaterThan(100);
  expect(ofBrokers.filter(({ file, target }) => brokerOf(file) !== brokerOf(target))).toEqual([]);
});

test("the simulator takes only types from the facade", () => {
  const ofFacade = importsOf("simulator").filter(({ target }) => /^brokerline(\/|$)/.test(target));
  expect(new Set(ofFacade.map(({ typeOnly }) => typeOnly))).toEqual(new Set([true]));
});

test.each([
  ["brokerline", /^@brokerline\/(cli|mcp|server|simulator|codegen)/],
  ["simulator", /^@brokerline\/(cli|mcp|server)/],
  ["server", /^@brokerline\/(cli|mcp)/],
  ["mcp", /^@brokerline\/cli/],
  ["cli", /^@brokerline\/codegen/],
])("%s imports nothing above it, and no other package's files", (name, above) => {
  expect(importsOf(name).filter(({ target }) => above.test(target) || target.startsWith("../"))).toEqual([]);
});
