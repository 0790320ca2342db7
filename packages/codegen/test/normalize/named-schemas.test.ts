import { expect, test } from "vitest";
import { normalize } from "../../src/normalize/index.js";
import { integer, mendedBy, object, ref, spec, string, withReply, withSchemas } from "./support.js";

const mapping = { STOCK: ref("Stock").$ref, BOND: "Bond" };
const discriminator = { propertyName: "kind", mapping };
const children = {
  Stock: { allOf: [ref("Asset"), object({ shares: integer })] },
  Bond: { allOf: [ref("Asset"), object({ coupon: string })] },
};
const union = {
  oneOf: [ref("Stock"), ref("Bond")],
  discriminator: { propertyName: "kind", mapping: { STOCK: ref("Stock").$ref, BOND: ref("Bond").$ref } },
};

test("a union whose branches extend it is split, so that nothing is defined by itself", async () => {
  const Asset = object({ kind: string }, { oneOf: union.oneOf, discriminator });
  const at = await mendedBy("inheritance", withSchemas({ Asset, ...children }));
  expect(at("/components/schemas/Asset")).toEqual(union);
  expect(at("/components/schemas/AssetBase")).toEqual(object({ kind: string }));
  expect(at("/components/schemas/Stock/allOf/0")).toEqual(ref("AssetBase"));
});

test("a union without fields is simply no longer extended", async () => {
  const at = await mendedBy("inheritance", withSchemas({ Asset: { oneOf: union.oneOf }, ...children }));
  expect(at("/components/schemas/Stock")).toEqual({ allOf: [object({ shares: integer })] });
});

test("a reply that names a discriminated parent may be any of its children", async () => {
  const Asset = object({ kind: string }, { discriminator });
  const at = await mendedBy("inheritance", withReply(ref("Asset"), {}, { Asset, ...children }));
  expect(at("/components/schemas/Asset")).toEqual(union);
});

test("a mapping's tags are written into the branches", async () => {
  const branch = object({ kind: string });
  const schemas = { Asset: { oneOf: union.oneOf, discriminator }, Stock: branch, Bond: branch };
  const at = await mendedBy("discriminator-tags", withSchemas(schemas));
  expect(at("/components/schemas/Bond")).toEqual(
    object({ kind: { ...string, enum: ["BOND"] } }, { required: ["kind"] }),
  );
});

test("names that differ only by case or punctuation become distinct identifiers", async () => {
  const schemas = { user: integer, User: string, "2fa.code": ref("user"), "a/b": ref("2fa.code"), C: ref("a~1b") };
  const at = await mendedBy("schema-names", withSchemas(schemas));
  expect(at("/components/schemas")).toEqual({
    User2: integer,
    User: string,
    Schema2faCode: ref("User2"),
    AB: ref("Schema2faCode"),
    C: ref("AB"),
  });
});

test("recursion through properties and items stays", () => {
  const schemas = { Node: object({ next: ref("Node"), all: { type: "array", items: ref("Node") } }) };
  expect(normalize(withSchemas(schemas)).document.components?.schemas).toEqual(schemas);
});

test("a part may require what its neighbour declares", () => {
  const schemas = { A: object({ a: string }), B: { allOf: [ref("A"), object({ b: string }, { required: ["a"] })] } };
  expect(normalize(withSchemas(schemas)).document.components?.schemas).toEqual(schemas);
});

test("__proto__ and constructor are names like any other", async () => {
  const schemas = JSON.parse(`{
    "__proto__": { "properties": { "__proto__": { "type": "int", "required": true } } },
    "constructor": { "$ref": "#/components/schemas/__proto__" },
    "Lost": { "$ref": "#/components/schemas/toString" } }`);
  const at = await mendedBy("schema-names", withSchemas(schemas));
  expect(at("/components/schemas/Proto/properties/__proto__")).toEqual(integer);
  expect(at("/components/schemas/Constructor")).toEqual(ref("Proto"));
  expect(at("/components/schemas/Lost")).toEqual({});
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test("the rules reach the schemas of socket messages", async () => {
  const tick = {
    direction: "receive",
    schema: object({ at: { type: "long" }, by: ref("user") }),
    examples: [{ at: null }],
  };
  const at = await mendedBy("types", spec({ "x-messages": { tick }, components: { schemas: { user: string } } }));
  expect(at("/x-messages/tick/schema")).toEqual(
    object({ at: { type: ["integer", "null"], format: "int64" }, by: ref("User") }),
  );
});
