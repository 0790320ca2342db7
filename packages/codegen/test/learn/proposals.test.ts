import { stringifyJson } from "@brokerline/runtime";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { learn, normalize } from "../../src/index.js";
import { accepts } from "../../src/normalize/widen/index.js";
import { object, receiving, ref, spec } from "../diff/support.js";

const string = { type: "string" };
const integer = { type: "integer" };
const ROW = "$.components.schemas.Row";
const replyOf = (document, status = 200) =>
  document.paths["/orders"].post.responses[status].content["application/json"].schema;

/** Learns from replies that are described by `Row`, and applies the result. */
function teach(row, values, { status = 200, faults = undefined, schemas = {} } = {}) {
  const { document } = normalize(receiving(ref("Row"), { Row: row, ...schemas }));
  const captures = values.map((value) => ({ source: "", target: { operation: "order", status }, value, faults }));
  const { overlay } = learn(document, captures);
  const mended = normalize(document, { overlay }).document;
  const options = { asReply: true, blanked: faults !== undefined };
  for (const value of values) expect(accepts(mended, replyOf(mended, status), value, options)).toBe(true);
  expect(learn(mended, captures).overlay.actions).toEqual([]);
  return { overlay, mended, effects: overlay.actions.map(({ description: _, ...effect }) => effect) };
}

describe("the narrowest action", () => {
  test.each([
    ["a null", string, null, { type: ["string", "null"] }],
    ["a number in a string", integer, "12", { type: ["integer", "string"] }],
    ["a fraction", integer, 1.5, { type: "number" }],
    ["an integer past 2^53", integer, 2n ** 60n, { format: "int64" }],
  ])("%s changes one keyword of one property", (_name, schema, value, update) => {
    const { effects } = teach(object({ a: schema, b: schema }), [{ a: value }, { a: value }]);
    expect(effects).toEqual([{ target: `${ROW}.properties.a`, update }]);
  });

  test("a missing key leaves the others required, and the action says why", () => {
    const { overlay, mended } = teach(object({ a: string, b: string }, ["a", "b"]), [{ a: "x" }]);
    expect(overlay.actions).toEqual([
      { target: `${ROW}.required[?@ == "b"]`, remove: true, description: "Made b optional. Seen in order 200." },
    ]);
    expect(mended.components.schemas.Row.required).toEqual(["a"]);
  });

  test("a null in place of a shared schema leaves its other uses alone", () => {
    const schemas = { Money: object({ amount: integer }) };
    const { mended } = teach(object({ a: ref("Money"), b: ref("Money") }), [{ a: null }], { schemas });
    expect(mended.components.schemas.Row.properties).toEqual({
      a: { anyOf: [ref("Money"), { type: "null" }] },
      b: ref("Money"),
    });
  });

  test("only the nearest branch of a union changes", () => {
    const branch = (tag) => object({ kind: { const: tag }, size: integer }, ["kind"]);
    const { effects } = teach({ oneOf: [branch("stock"), branch("option")] }, [{ kind: "option", size: "1" }]);
    expect(effects).toEqual([{ target: `${ROW}.oneOf[1].properties.size`, update: { type: ["integer", "string"] } }]);
  });

  test("what an open reply schema lets pass needs no action", () => {
    const row = object({ side: { enum: ["buy"] }, day: { ...string, format: "date", maxLength: 3 } });
    const value = { side: "short", day: "someday", extra: 1 };
    expect(teach({ ...row, additionalProperties: false }, [value]).effects).toEqual([]);
  });

  test("an undescribed status gets a response of its own", () => {
    const { mended } = teach(object({ error: string }), [{ error: "x" }, { error: null }], { status: 503 });
    expect(replyOf(mended, 503)).toEqual({ type: "object", properties: { error: { type: ["string", "null"] } } });
    expect(mended.components.schemas.Row.properties.error).toEqual(string);
  });

  test("a socket frame is learned by its name", () => {
    const { document } = normalize(spec({}, { "x-messages": { tick: { direction: "receive", schema: integer } } }));
    const { overlay } = learn(document, [{ source: "", target: { message: "tick" }, value: 0.5 }]);
    expect(overlay.actions).toMatchObject([{ target: "$['x-messages'].tick.schema", update: { type: "number" } }]);
  });
});

describe("a drift report's blanks", () => {
  const row = object({ kind: { const: "stock" }, state: { const: "open" }, size: integer });
  const shape = { kind: "", state: "", size: 0.5 };

  test("are not taken for values", () => {
    const { effects } = teach(row, [shape], { faults: [["size"]] });
    expect(effects).toEqual([{ target: `${ROW}.properties.size`, update: { type: "number" } }]);
  });

  test("open just the constant at which the report found a fault", () => {
    const { mended } = teach({ type: "array", items: row }, [[shape, shape]], { faults: [[1, "state"]] });
    const { kind, state } = mended.components.schemas.Row.items.properties;
    expect([kind.const, state.const, state.enum]).toEqual(["stock", undefined, ["open"]]);
  });
});

describe("no captured value in the output", () => {
  test("neither a new tag nor the keys of a map, whatever they look like", () => {
    const row = object({ kind: { const: "stock" }, holdings: string, size: integer });
    const holdings = { U7654321: { size: 424242 }, AAPL: 1, jsmith: { size: "x" }, size: 3 };
    const { overlay } = teach(row, [{ kind: "warrant", holdings }]);
    expect(overlay.actions.length).toBeGreaterThan(1);
    expect(stringifyJson(overlay)).not.toMatch(/warrant|U7654321|424242|AAPL|jsmith/);
  });

  test("any replies fit afterwards, and none of their strings or keys is written", () => {
    const word = fc.constantFrom("private", "PRIVATE9999", "private key");
    const key = fc.oneof(word, fc.constantFrom("kind", "legs", "size", "__proto__"));
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(word, fc.constantFrom(null, true, 7, 0.5, 2n ** 60n, "stock")),
        fc.array(tie("value"), { maxLength: 3 }),
        fc.dictionary(key, tie("value"), { maxKeys: 4, noNullPrototype: true }),
      ),
    }));
    const size = { anyOf: [integer, { type: "object", additionalProperties: { enum: ["all"] } }] };
    const row = object({ kind: { const: "stock" }, size, legs: { type: "array", items: ref("Row") } }, [
      "kind",
      "size",
    ]);
    fc.assert(
      fc.property(fc.array(value, { maxLength: 4 }), fc.constantFrom(200, 500), (values, status) => {
        expect(stringifyJson(teach(row, values, { status }).overlay)).not.toMatch(/private/i);
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});

describe("a schema that requests use too", () => {
  const Leg = object({ size: integer, kind: { ...string, const: "leg" } }, ["size"]);
  const Row = object({ id: string, leg: ref("Leg") }, ["id"]);

  function learnShared(value, options?, faults?) {
    const source = receiving(ref("Row"), { Row, Leg });
    source.paths["/orders"].post.requestBody = { content: { "application/json": { schema: ref("Row") } } };
    const { document } = normalize(source);
    const { overlay } = learn(
      document,
      [{ source: "", target: { operation: "order", status: 200 }, value, faults }],
      options,
    );
    return normalize(document, { overlay }).document;
  }

  test.each([
    ["a missing key", { leg: { size: 1 } }, undefined],
    ["a null deep inside", { id: "1", leg: { size: null } }, undefined],
    ["another constant in a drift report", { id: "", leg: { size: 0, kind: "" } }, [["leg", "kind"]]],
  ])("stays as it is, and the reply gets a copy, for %s", (_name, value, faults) => {
    const mended = learnShared(value, {}, faults);
    expect(mended.components.schemas).toEqual({ Row, Leg });
    expect(accepts(mended, replyOf(mended), value, { asReply: true })).toBe(true);
  });

  test("is widened when that is asked for", () => {
    const mended = learnShared({ leg: { size: 1 } }, { loosenRequests: true });
    expect(replyOf(mended)).toEqual(ref("Row"));
    expect(mended.components.schemas.Row.required).toBeUndefined();
  });
});
