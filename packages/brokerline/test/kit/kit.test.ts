// What the kit gives beyond the contract suite, which the example runs by itself.
import { startSimulator } from "@brokerline/simulator/kit";
import { BrokerError, memoryStore } from "brokerline";
import { createKit, defineBroker } from "brokerline/kit";
import { verify } from "brokerline/verify";
import { describe, expect, test, vi } from "vitest";
import { operations, rateLimits } from "../../../../examples/acme-trade/src/api/operations.js";
import { auth } from "../../../../examples/acme-trade/src/client/auth.js";
import { acmeTrade, definition } from "../../../../examples/acme-trade/src/index.js";
import { simulator } from "../../../../examples/acme-trade/src/simulator/index.js";
import { starterOf } from "../../../simulator/src/contract/subject.js";
import { restingOrder, writesTo } from "../../../simulator/src/contract/support.js";

const start = starterOf({ definition, create: acmeTrade, simulator });
const READER = defineBroker({ ...definition, capabilities: { verbs: ["accounts"] } });
const kitOf = (options, of = READER) => createKit(of, { validate: "off", ...options }, { operations, rateLimits });
const accounts = async () => [];

test("a keyed order is sent once, from any client of the store", async () => {
  const { sim, broker, account, connect } = await start();
  const place = (client) => client.placeOrder(account, restingOrder(sim), { idempotencyKey: "once" });
  expect((await place(connect())).id).toBe((await place(broker)).id);
  expect(sim.orders.ledger).toHaveLength(1);
});

test("a broker's own write verb gets its key and its guards", async () => {
  const create = (options) => {
    const kit = kitOf(options, { ...definition, capabilities: { ...definition.capabilities, verbs: ["accounts"] } });
    kit.auth(auth(kit, options.apiKey));
    const prepare = async ({ symbol, side, quantity, limitPrice: limit }) => ({
      ticket: { symbol, side, quantity, limit, duration: "day" },
      instrument: { symbol, multiplier: "1" },
    });
    const orders = kit.orders({ orderId: /\d+/, clientOrderId: /\w+/, prepare });
    const placeOwn = (accountId, order, options) =>
      kit.withDeadline({ accountId, signal: options?.signal }, async (call) => {
        const { ticket: body } = await orders.draft(order, call);
        return kit.call("placeOrder", { path: { accountId }, body, signal: call.signal });
      });
    return kit.client({ accounts, placeOwn }, { placeOwn: 2 });
  };
  const client = { validate: "off", guards: { maxQuantity: "1" } };
  const { sim, broker, account } = await starterOf({ definition, create, simulator })({ client });
  await expect(broker.placeOwn(account, restingOrder(sim, 1))).rejects.toMatchObject({ code: "order_blocked" });
  for (const _ of [1, 2]) await broker.placeOwn(account, restingOrder(sim), { idempotencyKey: "own" });
  expect(writesTo(sim)).toHaveLength(1);
});

test("a client with another key does not get the stored session", async () => {
  const { broker, connect } = await start();
  await broker.connect();
  await expect(connect({ apiKey: "of-someone-else" }).accounts()).rejects.toMatchObject({
    code: "invalid_credentials",
  });
});

test("verify finds no fault in a verb that the broker lacks", async () => {
  const { sim } = await start();
  const create = (options) => {
    const { search, quotes, streamQuotes, ...client } = acmeTrade(options);
    return client;
  };
  const { checks } = await verify(create, sim.options, { streams: false });
  expect(checks.filter(({ outcome }) => outcome === "mismatch")).toEqual([]);
  expect(checks).toContainEqual(expect.objectContaining({ name: "positions", outcome: "held" }));
});

test("an id must match its pattern as a whole, every time", async () => {
  const kit = kitOf(
    { apiKey: "key", trading: true, store: memoryStore() },
    defineBroker({ ...READER, capabilities: { verbs: ["accounts", "cancelOrder"] } }),
  );
  const cancel = vi.fn(async () => ({}));
  const { cancelOrder } = kit.orders({ orderId: /\d+/g, cancel, list: async () => [] }).verbs;
  for (const id of ["1,all", "all\n1"]) await expect(cancelOrder("A", id)).rejects.toThrow(/id/);
  for (const id of ["12", "13"]) await cancelOrder("A", id);
  expect(cancel.mock.calls.map(([id]) => id)).toEqual(["12", "13"]);
});

test("a browser's log-in and a one-time code lead to a stored session", async () => {
  await using sim = await startSimulator(simulator, { time: "frozen" });
  const kit = kitOf({ ...sim.options, otp: async () => "123456" });
  const login = kit.auth({ ...auth(kit, ""), login: undefined }).browserLogin({
    ...{ endpoint: `${sim.url}/login`, clientId: "app", redirectUri: "https://127.0.0.1/back" },
    exchange: async ({ code }) => ({ token: `${code}-${await kit.withOtp({}, (wait) => wait())}`, expiresAt: 2 ** 50 }),
  });
  await using broker = kit.client({ accounts, ...login });
  await expect(broker.connect()).rejects.toMatchObject({ code: "login_required" });
  const pending = broker.beginAuthorization();
  await pending.complete(`https://127.0.0.1/back?code=granted&state=${new URL(pending.url).searchParams.get("state")}`);
  expect(await broker.session.status()).toMatchObject({ state: "active" });
});

test("a secret setting stays out of errors, and a proxy's 401 is not taken for a wrong key", async () => {
  const { sim, connect } = await start();
  const echo = async () => Response.json({ message: `Bad ${sim.options.apiKey}` }, { status: 400 });
  const error = await connect({ fetch: echo, sessionName: "echo" })
    .connect()
    .catch((thrown) => thrown);
  expect([error.message.includes("Bad"), error.message.includes(sim.options.apiKey)]).toEqual([true, false]);
  sim.faults.inject({ kind: "html", status: 401, effect: "session", times: 99 });
  await expect(connect().connect()).rejects.toMatchObject({ code: "unavailable" });
});

describe("a mistake is named when the client is made", () => {
  const withAuth = (kit) => kit.auth(auth(kit, "key")) && kit;
  const options = { apiKey: "key" };
  test.each([
    ["apiKey must be given", () => acmeTrade(undefined)],
    ["apiKey must be a text", () => acmeTrade({ apiKey: " " })],
    ["neither encrypted nor on this machine", () => acmeTrade({ ...options, baseUrl: "http://broker.invalid" })],
    ["auth() before", () => kitOf(options).client({ accounts })],
    ["list accounts, which it lacks", () => withAuth(kitOf(options)).client({})],
    ["disagree about cancel", () => kitOf(options).orders({ cancel() {} })],
    ["orders() takes a plain object", () => kitOf(options).orders(new (class {})())],
    ["auth() takes a plain object", () => kitOf(options).auth(new (class {})())],
    ["user must be given", () => kitOf(options).auth({})],
    ["needs route", () => defineBroker({ ...definition, settings: [{ key: "feedUrl", about: "" }] })],
    ["kebab case", () => defineBroker({ ...definition, name: "Acme" })],
    ["stands twice", () => defineBroker({ ...definition, settings: [...definition.settings, ...definition.settings] })],
    ["loginMethods lacks app", () => defineBroker({ ...definition, settings: [{ key: "id", about: "", ask: "app" }] })],
    [
      "needs capabilities.orderTypes",
      () => defineBroker({ ...READER, capabilities: { verbs: ["accounts", "placeOrder"] } }),
    ],
  ])("%s", (message, make) => {
    expect(make).toThrow(
      expect.objectContaining({ code: "invalid_config", message: expect.stringContaining(message) }),
    );
  });
});

test("a program cannot widen what a client accepts by changing its capabilities", async () => {
  const { broker } = await start();
  expect(() => broker.capabilities.orderTypes.push("stop")).toThrow(TypeError);
});

test("an error of another copy of the package is a BrokerError, and a subclass keeps its own test", async () => {
  const copy = await vi.importActual("../../src/core/errors.ts?copy");
  class Special extends BrokerError {}
  const foreign = new copy.BrokerError("not_found", "There is none");
  expect(copy.BrokerError).not.toBe(BrokerError);
  expect([foreign instanceof BrokerError, foreign instanceof Special]).toEqual([true, false]);
  expect([new Special("closed", "") instanceof Special, new Error("") instanceof BrokerError]).toEqual([true, false]);
});
