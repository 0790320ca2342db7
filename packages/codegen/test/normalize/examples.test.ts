import { describe, expect, test } from "vitest";
import type { Schema } from "../../src/document/index.js";
import { normalize } from "../../src/normalize/index.js";
import { accepts } from "../../src/normalize/widen/index.js";
import { integer, mendedBy, OPERATION, object, REPLY, ref, string, withOperation, withReply } from "./support.js";

const Side = { ...string, enum: ["BUY", "SELL"] };
const Item = object({ id: integer });
const array = (items: object) => ({ type: "array", items });

describe("a reply's example that contradicts its schema", () => {
  test.each([
    [
      "adds its type",
      object({ a: integer, b: integer }),
      { a: "1" },
      object({ a: { type: ["integer", "string"] }, b: integer }),
    ],
    ["turns integer into number", { ...integer, format: "int32" }, 1.5, { type: "number" }],
    ["adds null beside a reference", array(ref("Item")), [null], array({ anyOf: [ref("Item"), { type: "null" }] })],
    [
      "adds a value here, not to a shared enum",
      array(ref("Side")),
      ["W", "X"],
      array({ anyOf: [ref("Side"), { ...string, enum: ["W", "X"] }] }),
    ],
    [
      "frees only the key that it lacks",
      object({ a: string, b: string }, { required: ["a", "b"] }),
      { a: "" },
      object({ a: string, b: string }, { required: ["a"] }),
    ],
    [
      "removes only the limit that it breaks",
      { ...string, format: "date", maxLength: 9 },
      "20240102",
      { ...string, maxLength: 9 },
    ],
    ["marks a 64-bit integer", integer, 2n ** 60n, { ...integer, format: "int64" }],
    ["keeps the item's schema for a list", ref("Item"), [{ id: 1 }], { anyOf: [ref("Item"), array(ref("Item"))] }],
    ["types the fields of an unforeseen object", string, { code: 1 }, { anyOf: [string, object({ code: integer })] }],
    [
      "widens the closest branch",
      { anyOf: [object({ a: string }, { required: ["a"] }), Item] },
      { id: "1" },
      { anyOf: [object({ a: string }, { required: ["a"] }), object({ id: { type: ["integer", "string"] } })] },
    ],
    [
      "does not let a map hold anything for a record",
      { type: "object", additionalProperties: ref("Item") },
      { a: "", b: 1 },
      {
        anyOf: [
          { type: "object", additionalProperties: ref("Item") },
          object({ a: string, b: integer }, { required: ["a", "b"] }),
        ],
      },
    ],
  ])("%s", async (_behaviour, schema, example, widened) => {
    const at = await mendedBy("example-types", withReply(schema, { example }, { Side, Item }));
    expect(at(`${REPLY}/schema`)).toEqual(widened);
    expect(at(`${REPLY}/examples/default/value`)).toEqual(example);
    expect(at("/components/schemas")).toEqual({ Side, Item });
  });
});

test("a parameter's example is retyped, since it is text on the wire", async () => {
  const parameters = [{ name: "ids", in: "query", schema: array(integer), example: "1,2" }];
  const at = await mendedBy("example-spelling", withOperation({ parameters }));
  expect(at(`${OPERATION}/parameters/0`)).toMatchObject({
    schema: array(integer),
    examples: { default: { value: [1, 2] } },
  });
});

test("JSON given as a string is decoded exactly", async () => {
  const at = await mendedBy("example-spelling", withReply(Item, { example: '{"id": 9007199254740993}' }));
  expect(at(`${REPLY}/examples/default/value`)).toEqual({ id: 9007199254740993n });
});

test("cut-off JSON is set aside with its reason, and the schema stays", async () => {
  const at = await mendedBy("corrupt-examples", withReply(Item, { example: '{"id": ' }));
  const corrupt = { default: { reason: "It is a string of JSON that does not parse", value: '{"id": ' } };
  expect(at(REPLY)).toEqual({ schema: Item, "x-corrupt-examples": corrupt });
});

test("a deep value in a recursive union is judged without trying every path", () => {
  const Tree = { anyOf: [object({ next: ref("Tree"), a: string }), object({ next: ref("Tree"), b: string })] };
  const { document } = normalize(withReply(ref("Tree"), {}, { Tree }));
  const nest = (leaf: unknown) => Array.from({ length: 80 }).reduce((next) => ({ next }), leaf);
  expect(accepts(document, ref("Tree") as Schema, nest({}))).toBe(true);
  expect(accepts(document, ref("Tree") as Schema, nest(1))).toBe(false);
});

test("schemas that each repeat the one before are judged once", () => {
  const doubling = Array.from({ length: 60 }, (_, i) => [`S${i + 1}`, { allOf: [ref(`S${i}`), ref(`S${i}`)] }]);
  const { document } = normalize(
    withReply(ref("S60"), { example: 1.5 }, { S0: { type: "number", maximum: 1 }, ...Object.fromEntries(doubling) }),
  );
  expect(document.components?.schemas?.S0).toEqual({ type: "number" });
});
