import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { EXIT } from "../../src/shell/failure.js";

/** A page's lines, without the padding of its tables. */
const linesOf = (page) =>
  readFileSync(new URL(`../../../../docs/${page}`, import.meta.url), "utf8")
    .replace(/ +/g, " ")
    .split("\n");

it("documents every exit code", () => {
  const codes = linesOf("cli.md").flatMap((line) => /^\| (\d+) \|/.exec(line)?.[1] ?? []);
  expect(codes.map(Number)).toEqual([0, ...Object.values(EXIT)]);
});
