import { parseJson, stringifyJson } from "@brokerline/runtime";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

describe("exact JSON", () => {
  test("an integer beyond 2^53 comes back exact, and smaller ones stay numbers", () => {
    expect(parseJson('{"a":5272941104897543146,"b":[-9007199254740993,9007199254740991]}')).toEqual({
      a: 5272941104897543146n,
      b: [-9007199254740993n, 9007199254740991],
    });
  });

  test("digits inside strings, fractions and exponents are left alone", () => {
    const text = '["x\\" 12345678901234567890", 12345678901234567890.5, 12345678901234567890e2]';
    expect(parseJson(text)).toEqual(JSON.parse(text));
  });

  test.each(["{12345678901234567890:1}", "[012345678901234567890]", '[12345678901234567890,"'])(
    "%s stays a syntax error",
    (text) => expect(() => parseJson(text)).toThrow(SyntaxError),
  );

  test.each([
    ["9007199254740993", 9007199254740993n],
    ['{"b":9007199254740993,"1":9007199254740992}', { b: 9007199254740993n, 1: 9007199254740992n }],
    ['{"a\\\\":"]","\\u0062" : [ "," , {}, 9007199254740993 ]}', { "a\\": "]", b: [",", {}, 9007199254740993n] }],
    ['{"a":[9007199254740993],"a":"x","b":9007199254740993,"b":1}', { a: "x", b: 1 }],
    ['{"a":9007199254740992,"a":9007199254740993}', { a: 9007199254740993n }],
    ['{"__proto__":{"a":9007199254740993}}', { ["__proto__"]: { a: 9007199254740993n } }],
  ])("each integer of %s is put in its own place", (text, value) => expect(parseJson(text)).toEqual(value));

  test("any value with big integers survives a round trip", () => {
    const big = fc.bigInt({ min: 2n ** 53n, max: 2n ** 70n });
    fc.assert(
      fc.property(fc.jsonValue(), big, (json, integer) => {
        const value = { json: JSON.parse(JSON.stringify(json)), list: [integer, -integer] };
        expect(stringifyJson(parseJson(stringifyJson(value)))).toBe(stringifyJson(value));
        expect(parseJson(stringifyJson(value))).toMatchObject({ list: value.list });
      }),
      { seed: 1 },
    );
  });
});
