import fc from "fast-check";
import { expect, test } from "vitest";
import {
  add,
  compare,
  fromMinorUnits,
  multiply,
  subtract,
  toDecimal,
  toMinorUnits,
  toNumber,
} from "../../src/model/decimal.js";

test.each([
  [1e-7, "0.0000001"],
  [1e21, "1000000000000000000000"],
  [-0, "0"],
  ["+01.500", "1.5"],
  ["-0.00", "0"],
  ["180.00", "180"],
  ["-100.10", "-100.1"],
  ["0.0", "0"],
  [2n ** 64n, "18446744073709551616"],
  ...["", "N/A", "-", ".", Number.NaN, Infinity, null].map((value) => [value, undefined]),
])("%s reads as %s", (value, expected) => expect(toDecimal(value)).toBe(expected));

test("a price reads as it prints", () => {
  const price = fc.tuple(fc.integer({ min: -1e10, max: 1e10 }), fc.constantFrom(1, 10, 100, 1000));
  fc.assert(
    fc.property(price, ([units, scale]) => toDecimal(units / scale) === String(units / scale)),
    { seed: 1, numRuns: 5000 },
  );
});

test("a text reads as it does with a plus sign before it", () => {
  const text = fc.string({ unit: fc.constantFrom("0", "0", "1", "9", ".", "/", ":"), maxLength: 6 });
  fc.assert(
    fc.property(text, (each) => toDecimal(each) === toDecimal(`+${each}`)),
    { seed: 1, numRuns: 5000 },
  );
});

test("arithmetic is exact where doubles are not", () => {
  expect([add("0.1", "0.2"), multiply("1.1", "1.1"), subtract("1", "1.00"), compare("10", "9.99")]).toEqual([
    "0.3",
    "1.21",
    "0",
    1,
  ]);
});

test("minor units survive a round trip", () => {
  fc.assert(
    fc.property(fc.bigInt(), (paise) => toMinorUnits(fromMinorUnits(paise, 2), 2) === paise),
    { seed: 1 },
  );
});

test("nothing is rounded on the way out", () => {
  expect(toNumber("100.250")).toBe(100.25);
  expect(() => toNumber("0.12345678901234567891")).toThrow("too many digits");
  expect(() => toMinorUnits("1.005", 2)).toThrow("more than 2 decimal places");
});
