import Ajv from "ajv/dist/2020.js";
import { getResponse, HttpResponse } from "msw";
import { expect, test } from "vitest";
import { generateClient, normalize } from "../../src/index.js";
import { clientOf } from "./served.js";
import { description, json, object, ref } from "./support.js";

const [string, number, integer] = [{ type: "string" }, { type: "number" }, { type: "integer" }];
const whole = (properties) => object(properties, Object.keys(properties));
const list = (items, more = {}) => ({ type: "array", items, ...more });
const get = (operationId, reply, more = {}) => ({ get: { operationId, responses: { 200: reply, ...more } } });

const SCHEMAS = {
  Strict: whole({
    isin: { ...string, pattern: "^[A-Z]{2}[A-Z0-9]{9}\\d$" },
    long: { ...string, minLength: 30 },
    short: { ...string, maxLength: 2 },
    loss: { ...integer, maximum: -5 },
    share: { ...number, exclusiveMinimum: 0, exclusiveMaximum: 0.005 },
    lot: { ...integer, multipleOf: 100, minimum: 1 },
    side: { ...string, enum: ["buy", "sell"] },
    sides: list({ ...string, enum: ["a", "b", "c"] }, { minItems: 3, uniqueItems: true }),
    none: list(string, { maxItems: 0 }),
    pair: { type: "array", prefixItems: [integer, string], items: false, minItems: 2 },
    bySymbol: { type: "object", additionalProperties: ref("Tree") },
    both: { allOf: [whole({ a: { ...integer, minimum: 5000 } }), whole({ b: string })] },
  }),
  Tree: { anyOf: [whole({ left: ref("Tree"), right: ref("Tree") }), whole({ children: list(ref("Tree")) })] },
  // Each refers to all the others, which a naive builder never finishes.
  ...Object.fromEntries(
    Array.from({ length: 20 }, (_one, at) => [
      `Web${at}`,
      object(Object.fromEntries(Array.from({ length: 20 }, (_other, to) => [`to${to}`, list(ref(`Web${to}`))]))),
    ]),
  ),
  Secret: { ...string, writeOnly: true },
};
const cash = whole({
  amount: { ...number, example: 12.5 },
  currency: { ...string, example: "EUR" },
  at: { ...string, format: "date-time" },
  pin: ref("Secret"),
});
const PATHS = {
  "/strict": get("strict", json(ref("Strict"))),
  "/web": get("web", json(ref("Web0"))),
  "/cash/{account}": get("cash", json(cash), { 404: json(whole({ code: { const: "gone" } })) }),
  "/bars": get("bars", {
    description: "",
    content: { ...json(list(number), [1]).content, "text/csv": { example: "a,b" } },
  }),
  "/fills": get("fills", { description: "", content: { "text/event-stream": { schema: whole({ size: number }) } } }),
  "/last/{coin}": get("coin", json(whole({ pair: string }), { pair: "A-B" })),
  "/last/{stock}": get("stock", json(whole({ ticker: string }), { ticker: "ABC" })),
};
const client = clientOf(PATHS, SCHEMAS);

async function ask(handlers, path, init = {}) {
  const { createClient } = await client();
  const params = { path: { account: "A 1", coin: "x" } };
  const { data, error } = await createClient({ fetch: (request) => getResponse(handlers, request) }).GET(path, {
    params,
    ...init,
  });
  return data ?? error;
}

test("a mock takes the examples of its fields, keeps to their formats, and leaves out what is write-only", async () => {
  const { handlers } = await client();
  const at = expect.stringMatching(/^\d{4}-\d\d-\d\dT.*Z$/);
  expect(await ask(handlers, "/cash/{account}")).toEqual({ amount: 12.5, currency: "EUR", at });
  expect(await ask(handlers, "/cash/{account}", { headers: { prefer: "code=404" } })).toEqual({ code: "gone" });
  expect(await ask(handlers, "/bars", { parseAs: "text" })).toBe("a,b");
});

test("another validator accepts what is built, for any seed", async () => {
  const { mockData } = await client();
  const ajv = new Ajv({ strict: false });
  const validate = ajv.compile({ ...ref("Strict"), components: { schemas: SCHEMAS } });
  for (let seed = 0; seed < 100; seed++)
    expect(validate(mockData("strict", { seed })), ajv.errorsText(validate.errors)).toBe(true);
});

test("the seed alone decides the values", async () => {
  const { createHandlers, mockData } = await client();
  const handlers = createHandlers({ seed: 7 });
  const twice = [await ask(handlers, "/strict"), await ask(handlers, "/strict")];
  expect(twice).toEqual([mockData("strict", { seed: 7 }), mockData("strict", { seed: 7 })]);
  expect(mockData("strict", { seed: 8 })).not.toEqual(twice[0]);
});

test("schemas that all refer to each other give a value of bounded size", async () => {
  const { length } = JSON.stringify((await client()).mockData("web"));
  expect([length > 100, length < 50_000]).toEqual([true, true]);
});

test("an override is data, or a function of the request and the usual data", async () => {
  const { createHandlers } = await client();
  const handlers = createHandlers({
    overrides: {
      cash: ({ data, path }) => ({ ...data, currency: path.account }),
      bars: [2n ** 60n + 1n],
      fills: [{ size: 3 }],
      strict: () => HttpResponse.json({ code: "slow" }, { status: 429 }),
    },
  });
  expect(await ask(handlers, "/cash/{account}")).toMatchObject({ amount: 12.5, currency: "A 1" });
  expect(await ask(handlers, "/cash/{account}", { headers: { prefer: "code=404" } })).toEqual({ code: "gone" });
  expect(await ask(handlers, "/bars")).toEqual([2 ** 60]);
  expect(await ask(handlers, "/fills", { parseAs: "text" })).toBe('data: {"size":3}\n\n');
  expect(await ask(handlers, "/strict")).toEqual({ code: "slow" });
  expect(() => createHandlers({ overrides: { csah: {} } })).toThrow('There is no operation "csah"');
});

test("a clash of URLs is warned of, and either mock can be chosen", async () => {
  const warnings = [];
  generateClient(normalize(description(PATHS, SCHEMAS)).document, {
    onWarning: ({ message }) => warnings.push(message),
  });
  expect(warnings).toEqual([expect.stringMatching(/^stock has the same URL as coin.*createHandler\("stock"\)/)]);
  const { handlers, createHandler, createHandlers } = await client();
  const answers = await Promise.all([
    ask(handlers, "/last/{coin}"),
    ask([createHandler("stock"), ...handlers], "/last/{coin}"),
    ask(handlers, "/last/{coin}", { headers: { prefer: "operation=stock" } }),
    ask(createHandlers({ overrides: { stock: { ticker: "Z" } } }), "/last/{coin}"),
  ]);
  expect(answers).toEqual([{ pair: "A-B" }, { ticker: "ABC" }, { ticker: "ABC" }, { ticker: "Z" }]);
});
