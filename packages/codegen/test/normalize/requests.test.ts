import { describe, expect, test } from "vitest";
import { valueAt } from "../../src/document/index.js";
import { normalize } from "../../src/normalize/index.js";
import { expectNormal, integer, json, OPERATION, object, REPLY, ref, string, withOperation } from "./support.js";

const BODY = `${OPERATION}/requestBody/content/application~1json`;
const Order = object(
  { symbol: string, side: { ...string, enum: ["BUY", "SELL"] }, size: { ...integer, minimum: 1 } },
  { required: ["symbol"] },
);
const reply = (schema, example) => ({ responses: { 200: { description: "Fine", ...json(schema, { example }) } } });

async function normalized(fields, schemas: object = { Order }, options = {}) {
  const { document, changes } = normalize(withOperation(fields, { components: { schemas } }), options);
  await expectNormal(document);
  const warned = changes.filter((change) => change.warning).map((change) => change.pointer);
  return { at: (pointer: string) => valueAt(document, pointer), warned, changes };
}

describe.each([
  ["lacks a required key", { side: "BUY" }],
  ["has a value that the enum lacks", { symbol: "A", side: "HOLD" }],
  ["breaks a bound", { symbol: "A", size: 0 }],
  ["has another type", { symbol: 5 }],
  ["has a null", { symbol: null }],
])("an example that %s is set aside with a warning", (_fault, example) => {
  test.each([
    ["on the request", { requestBody: json(ref("Order"), { example }) }, BODY],
    ["on a reply that shares its schema", { requestBody: json(ref("Order")), ...reply(ref("Order"), example) }, REPLY],
    [
      "on a reply that shares a part of it",
      {
        requestBody: json(object({ legs: { type: "array", items: ref("Order") } })),
        ...reply({ allOf: [ref("Order")] }, example),
      },
      REPLY,
    ],
  ])("%s", async (_place, fields, holder) => {
    const { at, warned } = await normalized(fields);
    expect(at("/components/schemas/Order")).toEqual(Order);
    expect(at(`${holder}/examples`)).toBeUndefined();
    expect(at(`${holder}/x-corrupt-examples/default/value`)).toEqual(example);
    expect(warned).toEqual([`${holder}/examples/default`]);
  });

  test("on the schema itself", async () => {
    const { at, warned } = await normalized({ requestBody: json(ref("Order")) }, { Order: { ...Order, example } });
    expect(at("/components/schemas/Order")).toMatchObject(Order);
    expect(warned).toEqual(["/components/schemas/Order/examples/0"]);
  });
});

test("a key that only a request's example has is not declared", async () => {
  const { at, warned } = await normalized({ requestBody: json(Order, { example: { symbol: "A", simbol: "A" } }) });
  expect(at(`${BODY}/schema`)).toEqual(Order);
  expect(warned).toHaveLength(1);
});

test("a parameter keeps its enum", async () => {
  const schema = Order.properties.side;
  const { at, warned } = await normalized({ parameters: [{ name: "side", in: "query", schema, example: "HOLD" }] });
  expect(at(`${OPERATION}/parameters/0/schema`)).toEqual(schema);
  expect(warned).toHaveLength(1);
});

test("an example that is set aside leaves none of its other widenings behind", async () => {
  const Page = object({ next: string, order: ref("Order") });
  const { at } = await normalized({
    requestBody: json(ref("Order")),
    ...reply(Page, { next: null, order: { size: 1 } }),
  });
  expect(at(`${REPLY}/schema`)).toEqual(Page);
});

test("a reply is widened beside a shared schema, and that is reported", async () => {
  const fields = { requestBody: json(ref("Order")), ...reply(object({ order: ref("Order") }), { order: null }) };
  const { at, warned, changes } = await normalized(fields);
  expect(at(`${REPLY}/schema/properties/order`)).toEqual({ anyOf: [ref("Order"), { type: "null" }] });
  expect(warned).toEqual([]);
  expect(changes.filter((change) => change.widened)).toHaveLength(1);
});

test("an example may leave out a required property that does not travel its way", async () => {
  const User = {
    allOf: [
      object({ id: { ...string, readOnly: true }, pin: { ...string, writeOnly: true } }),
      { required: ["id", "pin"] },
    ],
  };
  const fields = { requestBody: json(ref("User"), { example: { pin: "1" } }), ...reply(ref("User"), { id: "u" }) };
  const { at, warned } = await normalized(fields, { User });
  expect(at("/components/schemas/User/allOf/1/required")).toEqual(["id", "pin"]);
  expect(warned).toEqual([]);
});

test("an overlay can loosen a request, which brings its example back and ends the warning", async () => {
  const actions = [{ target: "$.components.schemas.Order.required", description: "It has a default.", remove: true }];
  const fields = { requestBody: json(ref("Order"), { example: { size: 1 } }) };
  const { at, warned } = await normalized(fields, { Order }, { overlay: { overlay: "1.0.0", actions } });
  expect(at(`${BODY}/examples/default/value`)).toEqual({ size: 1 });
  expect(warned).toEqual([]);
});

test.each([
  ["is declared nowhere", "route", ["route"]],
  ["is misspelled", "Symbol", ["symbol"]],
])("a request's required property that %s stays required", async (_fault, name, required) => {
  const { at, warned } = await normalized({ requestBody: json({ ...Order, required: [name] }) });
  expect(at(`${BODY}/schema/required`)).toEqual(required);
  expect(warned).toEqual([`${BODY}/schema/required`]);
});

test.each([
  ["is empty", {}],
  ["is null", null],
  ["is an empty list", []],
  ["is prose", "See the guide"],
  ["was filled in by an editor", { symbol: "string", side: "string", size: 0 }],
  ["names a type in place of a value", { symbol: "ACME", side: "BUY", size: "<integer>" }],
  ["holds a template's variable", { symbol: "ACME", side: "BUY", size: "{{size}}" }],
  ["is abridged", { side: "BUY", "...": 1 }],
  ["has an empty object for a field", { symbol: {}, side: "BUY" }],
  ["has cut-off JSON in a field", { symbol: "ACME", side: "BUY", size: '{"a": ' }],
  ["is of something else", { candles: [1, 2] }],
])("a reply is not widened for an example that %s", async (_fault, example) => {
  const { at, warned } = await normalized(reply(Order, example));
  expect(at(`${REPLY}/schema`)).toEqual(Order);
  expect(warned).toEqual([`${REPLY}/examples/default`]);
});
