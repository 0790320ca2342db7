import * as ibkr from "@brokerline/ibkr-api/schemas";
import * as schwab from "@brokerline/schwab-api/schemas";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { quickCheck } from "../../src/http/quick-check.js";

const tree = z.lazy(() => z.looseObject({ a: z.array(tree).optional(), b: z.int().nullable() }));
const SCHEMAS = {
  open: z.looseObject({ a: z.string().optional(), b: z.number() }),
  strict: z.strictObject({ a: z.boolean().optional() }),
  map: z.object({ a: z.string().optional() }).catchall(z.union([z.int(), z.bigint()])),
  tagged: z.union([z.object({ a: z.literal("x"), b: z.int() }), z.object({ a: z.literal(1) })]),
  exclusive: z.xor([z.number(), z.int()]),
  limited: z.array(z.union([z.string().min(1), z.int().max(0), z.enum(["x"])])).max(1),
  formatted: z.union([z.email(), z.int32()]),
  inherited: z.looseObject({ constructor: z.string().optional() }),
  tree,
};

const leaf = fc.constantFrom(null, true, "", "x", 0, 1, 1.5, 2 ** 40, 2 ** 53, Infinity, 2n ** 60n);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.array(tie("value"), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom("a", "b", "constructor"), tie("value"), { noNullPrototype: true }),
  ),
}));
const VALUES = fc.sample(value, { seed: 1, numRuns: 2000 });

test.each(Object.entries(SCHEMAS))("the quick check of a %s schema passes just what zod does", (_name, schema) => {
  const accepted = VALUES.filter((each) => schema.safeParse(each).success);
  expect(accepted.length).toBeGreaterThan(0);
  expect(VALUES.filter((each) => quickCheck(schema)(each))).toEqual(accepted);
});

test.each([
  [ibkr.IndividualPositionArray, (number) => [{ conid: 1, displayRule: { magnification: number }, novel: {} }]],
  [schwab.Account, (number) => ({ securitiesAccount: { type: "CASH", positions: [{ longQuantity: number }] } })],
])("the quick check finds a wrong field deep in a broker's reply (%#)", (schema, reply) => {
  expect([1, "1"].map((number) => quickCheck(schema)(reply(number)))).toEqual([true, false]);
});
