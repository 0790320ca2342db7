import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { filesIn, listPackages } from "../../scripts/workspace/packages.js";
import { ROOT } from "../support/paths.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const FOLDERS = listPackages(ROOT).flatMap(({ folder, generated }) => (generated ? [] : folder));

const [, table] = read("docs/releasing.md").split("## Stored formats");
const FORMATS = [...table.matchAll(/^\| (.+?) +\| (\d+) +\|(.*)$/gm)].map(([, name, version, links]) => {
  const [reader, sample, opener] = [...links.matchAll(/\(\.\.\/(.+?)\)/g)].map(([, path]) => path);
  return { name, version, reader, sample, opener };
});

test.each(FORMATS)("$name, version $version, has a sample that a plain test opens", ({ version, sample, opener }) => {
  expect(existsSync(join(ROOT, sample)), `${sample} is missing`).toBe(true);
  expect(basename(sample)).toMatch(new RegExp(`-v${version}\\b`));
  expect(basename(opener)).toMatch(/^[\w-]+\.test\.ts$/);
  expect(read(opener)).toContain(basename(sample));
});

test("the table of formats has every sample", () => {
  const samples = FOLDERS.map((folder) => `${folder}/test/fixtures/formats`)
    .filter((folder) => existsSync(join(ROOT, folder)))
    .flatMap((folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`));
  expect(FORMATS.map(({ sample }) => sample).sort()).toEqual(samples.sort());
});

test("the table of formats has every version that the source reads or writes", () => {
  const inSource = FOLDERS.flatMap((folder) => filesIn(ROOT, `${folder}/src`, ".ts")).flatMap((path) => {
    const version = /(?:const VERSION =|\bversion !==) "?(\d+)/.exec(read(path))?.[1];
    return version ? `${path} ${version}` : [];
  });
  const listed = FORMATS.map(({ reader, version }) => `${reader} ${version}`);
  expect(inSource.length).toBeGreaterThan(0);
  expect(inSource.filter((format) => !listed.includes(format))).toEqual([]);
});
