import fc from "fast-check";
import { expect, test } from "vitest";
import { LineDecoder } from "../../src/stream/channel/line-decoder.js";

const SEEDED = { seed: 5, numRuns: 300 };
const lines = fc.array(fc.string({ unit: "grapheme", minLength: 1 }).filter((line) => !/[\r\n]/.test(line)));
const cuts = fc.array(fc.nat());

function decode(bytes: Buffer, at: number[], limit = 1000) {
  const found: Buffer[] = [];
  const decoder = new LineDecoder(limit, (line) => found.push(line));
  const ends = [...at.map((cut) => cut % (bytes.length + 1)), bytes.length].sort((a, b) => a - b);
  for (const [index, end] of ends.entries()) decoder.push(bytes.subarray(ends[index - 1] ?? 0, end));
  return found;
}

test("lines come out whole however they are split and joined, with either ending", () => {
  const property = fc.property(lines, cuts, fc.constantFrom("\n", "\r\n", "\n\n"), (sent, at, ending) => {
    expect(decode(Buffer.from(sent.map((line) => line + ending).join("")), at).map(String)).toEqual(sent);
  });
  fc.assert(property, SEEDED);
});

test("input that is cut off yields only its finished lines", () => {
  const property = fc.property(lines, cuts, fc.nat(), (sent, at, length) => {
    const whole = Buffer.from(sent.map((line) => `${line}\n`).join(""));
    const part = whole.subarray(0, length % (whole.length + 1));
    expect(decode(part, at).map(String)).toEqual(sent.slice(0, part.filter((byte) => byte === 10).length));
  });
  fc.assert(property, SEEDED);
});

test("random bytes yield their lines, or a typed error exactly when one is too long", () => {
  const bytes = fc.array(fc.oneof({ arbitrary: fc.nat(255), weight: 6 }, fc.constantFrom(10, 13)), { size: "medium" });
  const property = fc.property(bytes, cuts, (values, at) => {
    const input = Buffer.from(values);
    const parts = input.toString("latin1").split("\n");
    const run = () => decode(input, at, 32).map((line) => line.toString("latin1"));
    const finished = parts.slice(0, -1).map((part) => part.replace(/\r$/, ""));
    if (parts.some((part) => part.length > 32))
      expect(run).toThrow(expect.objectContaining({ code: "reply_too_large" }));
    else expect(run()).toEqual(finished.filter(Boolean));
  });
  fc.assert(property, SEEDED);
});
