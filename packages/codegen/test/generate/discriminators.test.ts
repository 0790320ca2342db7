import { expect, test } from "vitest";
import { normalize } from "../../src/index.js";
import { checkExamples, checkMocks, RoundTrip } from "../../src/round-trip/index.js";
import { description, generateAndLoad, json, object, once, ref } from "./support.js";

const [text, number] = [{ type: "string" }, { type: "number" }];
const branch = (field, kind = text) => object({ kind, [field]: number }, [field]);
const child = (parent, field) => ({ allOf: [ref(parent), object({ [field]: number }, [field])] });
const by = (mapping?) => ({ discriminator: { propertyName: "kind", mapping } });
const oneOf = (...names) => ({ oneOf: names.map(ref) });

const UNIONS = {
  Mapped: { ...oneOf("Stock", "Bond"), ...by({ stock: "Stock", bond: "Bond", note: "Bond" }) },
  Implied: { ...oneOf("cash_leg", "FxLeg"), ...by() },
  PartlyMapped: { anyOf: [ref("Call"), ref("Put")], ...by({ c: "Call" }) },
  Parent: { ...object({ kind: text }, ["kind"]), ...by() },
  Nested: { ...oneOf("Inner", "Cap"), ...by({ inner: "Inner", cap: "Cap" }) },
  Misnamed: { ...oneOf("Deposit", "Fee"), ...by() },
  Grown: { ...oneOf("Buy", "Sell"), ...by({ buy: "Buy", sell: "Sell" }) },
};
const FIELDS = {
  Stock: "shares",
  Bond: "coupon",
  cash_leg: "cash",
  FxLeg: "rate",
  Call: "up",
  Put: "down",
  Cap: "cap",
};
const SCHEMAS = {
  ...UNIONS,
  ...Object.fromEntries(Object.entries(FIELDS).map(([name, field]) => [name, branch(field)])),
  Future: child("Parent", "expiry"),
  Perpetual: child("Future", "funding"),
  Inner: { oneOf: [branch("a"), branch("b")] },
  Deposit: branch("amount", { ...text, example: "DEP" }),
  Fee: branch("fee"),
  Buy: branch("bid"),
  Sell: branch("ask"),
};

const generated = once(async () => {
  const paths = Object.keys(UNIONS).map((name) => {
    const reply = json(ref(name), name === "Grown" ? { kind: "short", ask: 1 } : undefined);
    return [
      `/${name}`,
      { post: { operationId: `post${name}`, requestBody: json(ref(name)), responses: { 200: reply } } },
    ];
  });
  const { document } = normalize(description(Object.fromEntries(paths), SCHEMAS));
  return { document, client: await generateAndLoad(document) };
});

test.each([
  ["Mapped", { kind: "note", coupon: 1 }, { kind: "stock", coupon: 1 }],
  ["Mapped", { kind: "stock", shares: 1 }, { kind: "fund", shares: 1 }],
  ["Implied", { kind: "cash_leg", cash: 1 }, { kind: "FxLeg", cash: 1 }],
  ["Implied", { kind: "FxLeg", rate: 1 }, { rate: 1 }],
  ["PartlyMapped", { kind: "Put", down: 1 }, { kind: "Call", up: 1 }],
  ["Parent", { kind: "Parent" }, { kind: "Future" }],
  ["Parent", { kind: "Perpetual", expiry: 1, funding: 1 }, { kind: "Perpetual", expiry: 1 }],
  ["Nested", { kind: "inner", b: 1 }, { kind: "cap", b: 1 }],
  ["Misnamed", { kind: "DEP", amount: 1 }, { kind: "DEP" }],
])("%s admits %j and refuses %j, both ways", async (name, good, bad) => {
  const { request, responses } = (await generated()).client.operationSchemas[`post${name}`];
  const verdicts = [request, responses[200]].map((schema) => [good, bad].map((one) => schema.safeParse(one).success));
  expect(verdicts).toEqual([
    [true, false],
    [true, false],
  ]);
});

test("mocks have the right tags, and an example with an unmapped one still passes its schema", async () => {
  const { document, client } = await generated();
  const trip = new RoundTrip(document, client);
  const outcomes = [...(await checkMocks(trip)), ...(await checkMocks(trip, 1)), ...(await checkExamples(trip))];
  expect(outcomes.filter(({ problem }) => problem)).toEqual([]);
});
