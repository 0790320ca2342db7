import { expect, test } from "vitest";
import { learn, normalize } from "../../src/index.js";
import { accepts } from "../../src/normalize/widen/index.js";
import { object, ref } from "../diff/support.js";

const [string, number] = [{ type: "string" }, { type: "number" }];
const get = (schema) => ({ get: { responses: { 200: { content: { "application/json": { schema } } } } } });
const row = object({ name: string, price: number, fee: number, tax: number });
const sent = { name: "secret", price: "1.5", fee: "0.1", tax: "0.2" };

/** Learns from replies by path, applies the result, and tells whether a value then fits a path. */
function teach(paths, schemas, replies) {
  const { document } = normalize({
    openapi: "3.1.0",
    servers: [{ url: "https://a.test" }],
    paths,
    components: { schemas },
  });
  const captures = replies.map(([path, value]) => ({
    source: "",
    target: { operation: `GET ${path}`, status: 200 },
    value,
  }));
  const { overlay } = learn(document, captures, { rewrite: true });
  const mended = normalize(document, { overlay }).document;
  const fits = (path, value) =>
    accepts(mended, mended.paths[path].get.responses[200].content["application/json"].schema, value, { asReply: true });
  for (const [path, value] of replies) expect(fits(path, value), path).toBe(true);
  expect(learn(mended, captures, { rewrite: true }).overlay.actions).toEqual([]);
  expect(JSON.stringify(overlay)).not.toContain("secret");
  return { fits, schemas: mended.components.schemas };
}

const list = { type: "array", items: ref("Row") };
const PATHS = {
  ...Object.fromEntries(["/a", "/b", "/other"].map((path) => [path, get(ref("Row"))])),
  ...Object.fromEntries(["/list", "/other-list"].map((path) => [path, get(list)])),
  "/elsewhere": { ...get(ref("Row")), servers: [{ url: "https://b.test" }] },
};
const WRAPPED = [
  ["/a", { data: sent, context: "secret" }],
  ["/b", { data: sent }],
  ["/list", { data: { items: [sent] } }],
];

test("an envelope that recurs goes around every reply of that server", () => {
  const { fits, schemas } = teach(PATHS, { Row: row }, WRAPPED);
  expect([
    fits("/other", { data: sent }),
    fits("/other-list", { data: { items: [sent] } }),
    fits("/elsewhere", sent),
  ]).toEqual([true, true, true]);
  expect([fits("/other", sent), fits("/a", { data: { name: 1 } }), fits("/other-list", { data: [sent] })]).toEqual([
    false,
    false,
    false,
  ]);
  expect(schemas.Envelope.properties).toEqual({ context: string });
});

test("an empty list is wrapped as the others are, and keeps its rows' description", () => {
  const { fits, schemas } = teach(PATHS, { Row: row }, [...WRAPPED, ["/other-list", { data: { items: [] } }]]);
  expect([sent, { name: 1 }].map((each) => fits("/other-list", { data: { items: [each] } }))).toEqual([true, false]);
  expect(Object.keys(schemas.Row.properties)).toEqual(Object.keys(sent));
});

test("one that was seen only twice stays where it was seen", () => {
  const { fits } = teach(PATHS, { Row: row }, WRAPPED.slice(0, 2));
  expect([fits("/a", sent), fits("/other", sent), fits("/other-list", [sent])]).toEqual([false, true, true]);
});

test("shapes and spellings are restated, and fields that were not captured follow their like", () => {
  const step = { type: "object", properties: { size: string } };
  const Row = object({
    bidSize: number,
    askSize: number,
    lastSize: number,
    dayHigh: number,
    steps: step,
    cost: string,
  });
  const value = {
    "bid-size": "1",
    "ask-size": "2",
    "last-size": "3",
    steps: [{ size: "1" }],
    cost: { fee: "1" },
    isNew: true,
    U1234: 1,
  };
  const Other = object({ amount: number, steps: step, name: string });
  const { schemas } = teach({ "/a": get(ref("Row")), "/b": get(ref("Other")) }, { Row, Other }, [["/a", value]]);
  const [amount, steps] = [{ type: ["number", "string"] }, { type: "array", items: step }];
  expect(schemas.Row.properties).toEqual({
    ...{ "bid-size": amount, "ask-size": amount, "last-size": amount, "day-high": amount },
    ...{ steps, cost: { type: "object", properties: { fee: string } }, isNew: { type: "boolean" } },
  });
  expect(schemas.Other.properties).toEqual({ amount, steps, name: string });
});

test("a second shape is added to the one that a capture bore out", () => {
  const { fits } = teach({ "/a": get(ref("Row")) }, { Row: row }, [
    ["/a", { name: "a" }],
    ["/a", { name: ["a"] }],
  ]);
  expect(fits("/a", { name: 1 })).toBe(false);
});

test("what requests use is left alone", () => {
  const post = { requestBody: { content: { "application/json": { schema: ref("Row") } } }, responses: { 204: {} } };
  const { schemas } = teach({ "/a": { ...get(ref("Row")), post } }, { Row: row }, [["/a", sent]]);
  expect(schemas.Row.properties).toEqual(row.properties);
});
