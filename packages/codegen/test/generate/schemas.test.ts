import { expect, test } from "vitest";
import { generateClient } from "../../src/generate/index.js";
import { checkExamples, RoundTrip } from "../../src/round-trip/index.js";
import { AWKWARD, HOSTILE } from "./awkward.js";
import { generateAndLoad } from "./support.js";

let loading: ReturnType<typeof generateAndLoad> | undefined;

function client() {
  loading ??= generateAndLoad(AWKWARD);
  return loading;
}

async function accepts(name, value) {
  return (await client()).namedSchemas[name].safeParse(value).success;
}

const placed = async (value) => (await client()).operationSchemas.placeOrder.request.safeParse(value).success;

test("every example of an awkward description comes back unchanged", async () => {
  const outcomes = await checkExamples(new RoundTrip(AWKWARD, await client()));
  expect(outcomes.filter((outcome) => outcome.problem)).toEqual([]);
  expect(outcomes).toHaveLength(12);
});

test("a reply with `underlying: null`, an unlisted enum value and unknown keys is returned whole, with no defaults", async () => {
  const reply = { id: 1, side: "short", underlying: null, venue: { name: "new" } };
  expect((await client()).namedSchemas.Order.parse(reply)).toStrictEqual(reply);
});

test.each(["2026-03-01T10:00:00+02:00", "2026-03-01T10:00:00+0000"])("the time %s validates", async (time) => {
  expect(await accepts("Order", { id: 1, side: "buy", time })).toBe(true);
  expect(await placed({ side: "buy", time })).toBe(true);
});

test("a schema that refers to itself is validated at every depth", async () => {
  const nest = (leaf) => ({ id: 1, side: "buy", legs: [{ id: 2, side: "buy", legs: [leaf] }] });
  expect(await accepts("Order", nest({ id: 3, side: "buy" }))).toBe(true);
  expect(await accepts("Order", nest({ id: "3", side: "buy" }))).toBe(false);
  expect(await accepts("Tree", ["a", [{ b: ["c"] }]])).toBe(true);
  expect(await accepts("Tree", ["a", [{ b: [1] }]])).toBe(false);
});

test("a request needs neither a field with a default nor a read-only one", async () => {
  expect(await placed({ side: "buy" })).toBe(true);
});

test.each([
  ["an unknown key", { side: "buy", quantitiy: 1 }],
  ["an unknown key deep inside", { side: "buy", legs: [{ side: "buy", size: 1 }] }],
  ["an unlisted enum value", { side: "short" }],
  ["a missing field", {}],
  ["a number out of bounds", { side: "buy", quantity: 0 }],
  ["a string against its pattern", { side: "buy", tag: "A" }],
  ["an int64 that has been rounded", { side: "buy", id: 2 ** 60 }],
])("a request with %s is refused", async (_name, body) => {
  expect(await placed(body)).toBe(false);
});

test.each([
  ["Candle", [1, "2", "grown"], ["1", "2"]],
  ["Option", { symbol: "A", strike: 1 }, { symbol: "A" }],
  ["Event", { type: "new", price: "1" }, { type: "fill", price: "1" }],
  ["Totals", { currency: "EUR", a: 1 }, { a: "1" }],
  ["zSchema", {}, { toString: 1 }],
])("%s accepts %j and refuses %j", async (name, good, bad) => {
  expect([await accepts(name, good), await accepts(name, bad)]).toEqual([true, false]);
});

test("frames that are sent are strict, and a received frame's const is closed", async () => {
  const { messageSchemas } = await client();
  expect(messageSchemas.subscribe.safeParse({ to: "A", extra: 1 }).success).toBe(false);
  expect(messageSchemas["price tick"].safeParse({ type: "price", extra: 1 }).success).toBe(true);
  expect(messageSchemas["price tick"].safeParse({ type: "trade" }).success).toBe(false);
});

test("the table holds each operation's server and marks, and an unmarked non-GET is a write", async () => {
  const { operations, rateLimits } = await client();
  expect(operations.token).toMatchObject({ server: "http://localhost:1/auth", effect: "session", buckets: ["auth"] });
  expect([operations.getOrder.effect, operations.delete.effect]).toEqual(["read", "write"]);
  expect(rateLimits).toEqual({ auth: [{ limit: 1, seconds: 2 }] });
});

test("names and descriptions stay text", async () => {
  const { operations } = await client();
  expect(Object.entries(operations).find(([id]) => id === "__proto__")[1].summary).toBe(HOSTILE);
  for (const [name, text] of generateClient(AWKWARD))
    if (name.endsWith(".ts")) expect(text).not.toMatch(/[\u2028\u202e]/);
});

test("the output is the same each time, and the client loads neither zod nor msw", () => {
  const files = generateClient(AWKWARD);
  expect(generateClient(structuredClone(AWKWARD))).toEqual(files);
  const loaded = new Set(["./index.js"]);
  for (const name of loaded) {
    const folder = name.slice(0, name.lastIndexOf("/") + 1);
    for (const [, from] of files
      .get(name.slice(2).replace(/js$/, "ts"))
      ?.matchAll(/^import (?!type ).* from "(.*)"/gm) ?? []) {
      loaded.add(from.startsWith(".") ? folder + from.slice(2) : from);
    }
  }
  expect([...loaded].filter((name) => !name.startsWith("."))).toEqual(["openapi-fetch"]);
});
