import { readFileSync } from "node:fs";
import { join } from "node:path";
import { extractCode } from "brokerline/otp";
import fc from "fast-check";
import { expect, it } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";

const lines = readFileSync(join(SHARED, "otp/cases.jsonl"), "utf8").trim().split("\n");
const cases = lines.map((line) => JSON.parse(line));

/** Gives the code other digits wherever it occurs, and keeps its grouping. */
function randomized({ text, code }, digits) {
  if (!/^\d+$/.test(code ?? "")) return { text, code };
  const occurrence = new RegExp(`(?<!\\d)${[...code].join("[ -]?")}(?!\\d)`, "g");
  const rewrite = (found) => {
    const fresh = [...digits];
    return found.replace(/\d/g, () => fresh.shift());
  };
  return { text: text.replace(occurrence, rewrite), code: digits.slice(0, code.length) };
}

it.each([1, 2, 3, 4, 5])("gets at least 97 in 100 public messages right and at most 1 wrong (seed %i)", (seed) => {
  const digits = fc.sample(fc.noBias(fc.stringMatching(/^[0-9]{10}$/)), { seed, numRuns: cases.length });
  const results = cases
    .map((message, index) => randomized(message, digits[index]))
    .map(({ text, code }) => ({ code, found: extractCode(text) ?? null }));
  const missed = results.filter(({ code, found }) => found !== code);
  expect(results.length).toBeGreaterThan(100);
  expect(1 - missed.length / results.length).toBeGreaterThanOrEqual(0.97);
  expect(missed.filter(({ found }) => found !== null).length / results.length).toBeLessThanOrEqual(0.01);
});
