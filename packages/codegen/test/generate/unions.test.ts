import { expect, test } from "vitest";
import { normalize } from "../../src/index.js";
import { checkExamples, RoundTrip } from "../../src/round-trip/index.js";
import { description, generateAndLoad, json, object, ref } from "./support.js";

const [text, number] = [{ type: "string" }, { type: "number" }];
const anyOf = (...members) => ({ anyOf: members });
const tagged = (tag) => object({ kind: { type: "string", enum: [tag] } });

const SCHEMAS = {
  Quote: anyOf(
    object({ reasons: { type: "array", items: text } }),
    object({ symbol: text, book: object({ nav: number }) }),
    object({ symbol: text, book: object({ bid: number }) }),
  ),
  Ticker: anyOf(object({ last: number }, ["last"]), object({ last: number, ask: number, tick: number }, ["tick"])),
  Outcome: anyOf(object({ id: text }), object({ code: number })),
  Price: anyOf(object({ price: number }), object({ price: text, size: number })),
  Anything: anyOf({ type: "object" }, object({ size: number })),
  Event: anyOf(object({ id: text }), object({ id: text, kind: { const: "fill" } })),
  Rows: anyOf(
    { type: "array", items: object({ id: text }) },
    { type: "array", items: object({ id: text, size: number }) },
  ),
  // The helpers must not take these for the language's own.
  Map: anyOf(tagged("a"), tagged("b")),
  Set: text,
};

let loading: ReturnType<typeof generateAndLoad> | undefined;

async function accepts(name, value) {
  loading ??= generateAndLoad(description({}, SCHEMAS));
  return (await loading).namedSchemas[name].safeParse(value).success;
}

test.each([
  ["Quote", { symbol: 1 }],
  ["Quote", { symbol: "A", book: { bid: "1" } }],
  ["Ticker", { last: 1, tick: 1, ask: "1" }],
  ["Rows", [{ id: "a", size: "1" }]],
])("%s refuses %j, which a member admits only by not knowing the wrong field", async (name, value) => {
  expect(await accepts(name, value)).toBe(false);
});

test.each([
  ["a new key", "Quote", { symbol: "A", book: { bid: 1, venue: "new" }, more: null }],
  ["no keys", "Quote", {}],
  ["a key of a member whose required key is missing", "Ticker", { last: 1, ask: "1" }],
  ["a key of an unrelated member", "Outcome", { id: "a", code: "OK" }],
  ["a field that two members type differently", "Price", { price: 1, size: 2 }],
  ["anything, where a member is free-form", "Anything", { size: "1" }],
  ["another constant", "Event", { id: "a", kind: "new" }],
  ["a listed tag", "Map", { kind: "a" }],
])("a union admits %s", async (_what, name, value) => {
  expect(await accepts(name, value)).toBe(true);
});

test("an example that only an unknowing member admits widens the member that it means", async () => {
  const responses = { 200: json(ref("Quote"), { symbol: "A", book: { bid: "1" } }) };
  const { document } = normalize(description({ "/quote": { get: { responses } } }, SCHEMAS));
  expect(document.components.schemas.Quote.anyOf[2].properties.book.properties.bid.type).toEqual(["number", "string"]);
  const outcomes = await checkExamples(new RoundTrip(document, await generateAndLoad(document)));
  expect(outcomes.map((outcome) => outcome.problem)).toEqual([undefined]);
});
