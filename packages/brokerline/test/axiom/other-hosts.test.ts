import { inspect } from "node:util";
import { axiomTurnkeyKey } from "brokerline/axiom";
import { expect, test } from "vitest";
import { failureOf, startAxiom } from "./support.js";

const key = await axiomTurnkeyKey("pässword", "c2FsdC1vZi1hLXRlc3Q=");

test("with each service at an origin of its own, the cookies go to Axiom's alone", async () => {
  const { sim, broker, account } = await startAxiom({ separateOrigins: true });
  const { baseUrl, sendUrl, rpcUrl, hyperliquidUrl, turnkeyUrl, relayUrl } = sim.options;
  sim.turnkey.addKey(key.publicKey);
  await broker.connect();
  await broker.positions(account).all();
  for (const via of ["rpc", "axiom"]) await broker.sendTransaction(sim.chain.signedTransaction(), { via });
  await broker.hyperliquid.positions();
  await broker.turnkey.apiKeys({ key, organizationId: sim.turnkey.organizationId });
  await broker.relayHealth();
  await broker.api.POST("/info", { body: { type: "allMids" } });
  await broker.api.POST("/", { body: { jsonrpc: "2.0", id: 1, method: "getBalance", params: [account] } });
  await broker.api.fetch("/ping");
  const { cookie } = sim.requests.findLast(({ headers }) => headers.cookie).headers;
  const tokens = cookie.split("; ").map((pair) => pair.split("=")[1]);
  const hasToken = (call) => call.headers.cookie || tokens.some((token) => inspect(call).includes(token));
  const origins = (calls) => new Set(calls.map(({ headers }) => `http://${headers.host}`));
  expect(origins(sim.requests)).toEqual(new Set([baseUrl, sendUrl, rpcUrl, hyperliquidUrl, turnkeyUrl, relayUrl]));
  expect([origins(sim.requests).size, origins(sim.requests.filter(hasToken))]).toEqual([
    6,
    new Set([baseUrl, sendUrl]),
  ]);
});

test("the key in a node's URL is sent, is shown nowhere, and its refusal leaves the log-in alone", async () => {
  const seen = [];
  const note = (...said) => void seen.push(said);
  const { sim, connect } = await startAxiom();
  const logger = { debug: note, info: note, warn: note, error: note };
  const rpcUrl = `${sim.url}/v2/key-in-the-path?api-key=key-in-the-query`;
  const broker = connect({ rpcUrl, logger, onWrite: note });
  sim.faults.inject({ kind: "status", status: 401, body: { error: `Unknown: ${rpcUrl}` } });
  const error = await failureOf(broker.sendTransaction(sim.chain.signedTransaction()));
  expect([error.code, sim.counters.logins]).toEqual(["forbidden", 0]);
  expect(sim.requests.map(({ path, query }) => `${sim.url}${path}?${query}`)).toEqual([rpcUrl]);
  expect(inspect([seen, error, broker], { depth: 20, showHidden: true })).not.toContain("key-in-the");
  expect(() => connect({ rpcUrl: "key-in-the-path" })).toThrow(/^(?!.*key-in-the).*rpcUrl/);
});

test("Turnkey takes the stamps of a key that it knows, and no other", async () => {
  const { sim, broker } = await startAxiom();
  const login = { key, organizationId: sim.turnkey.organizationId };
  expect(await failureOf(broker.turnkey.whoami(login))).toMatchObject({ code: "forbidden" });
  sim.turnkey.addKey(key.publicKey);
  expect(await broker.turnkey.apiKeys(login)).toMatchObject([{ credential: { publicKey: key.publicKey } }]);
  expect([Object.keys(key), sim.counters.logins]).toEqual([["publicKey", "stamp"], 0]);
  expect(await failureOf(axiomTurnkeyKey("password", "not base64"))).toMatchObject({ code: "invalid_argument" });
});

test("a relay that is down is reported beside those that are up", async () => {
  const { sim, broker } = await startAxiom();
  sim.faults.inject({ kind: "status", status: 503, match: "/ping", times: 2 });
  const relays = await broker.relayHealth();
  expect([relays.length, relays.filter(({ ok }) => !ok).map(({ name }) => name)]).toEqual([12, ["nozomi", "helius"]]);
});

test("the announcement and the alerts come without the webhook's URL", async () => {
  const { broker } = await startAxiom();
  expect([await broker.announcement(), await broker.alerts()]).toEqual([{ message: "This is a simulation." }, []]);
});

test("Hyperliquid's positions, orders and fills are those of the log-in's wallet", async () => {
  const { sim, broker } = await startAxiom();
  const { hyperliquid } = broker;
  expect(await hyperliquid.balance()).toMatchObject({ accountId: sim.hyperliquid.user, cash: "2000", equity: "2075" });
  expect(await hyperliquid.positions()).toMatchObject([
    { symbol: "BTC", quantity: "0.05", marketValue: "3200", currency: "USDC" },
    { symbol: "ETH", quantity: "-0.5", marketValue: "-1600", unrealizedPnl: "-25" },
  ]);
  expect(await hyperliquid.orders()).toMatchObject([
    { side: "buy", type: "limit", quantity: "0.03", filledQuantity: "0.02", status: "partially_filled" },
    { type: "stop", stopPrice: "3400", limitPrice: undefined, intent: "close", status: "open" },
  ]);
  expect(await hyperliquid.fills()).toMatchObject([{ orderId: "71", price: "60000", fee: "0.18" }]);
  expect(await hyperliquid.positions({ user: `0x${"0".repeat(40)}` })).toEqual([]);
  expect(await failureOf(hyperliquid.orders({ user: "me" }))).toMatchObject({ code: "invalid_argument" });
});

test("fills are whole across pages that end within a millisecond, or an error where some are no longer kept", async () => {
  const { sim, broker } = await startAxiom({ check: false }, { validate: "off" });
  async function addFills(bursts) {
    for (let burst = 0; burst < bursts; burst++) {
      sim.hyperliquid.fill(900);
      await sim.clock.advance(1000);
    }
  }
  await addFills(3);
  expect((await broker.hyperliquid.fills()).map(({ id }) => +id)).toEqual(
    Array.from({ length: 2701 }, (_, i) => i + 1),
  );
  await addFills(9);
  expect(await failureOf(broker.hyperliquid.fills())).toMatchObject({ code: "incomplete_list" });
});

test("Hyperliquid's market data needs no log-in", async () => {
  const { sim, broker } = await startAxiom();
  const { hyperliquid } = broker;
  expect(await hyperliquid.mids()).toEqual({ BTC: "64000", ETH: "3200" });
  expect((await hyperliquid.markets())[1]).toMatchObject({ name: "ETH", markPx: "3200.0" });
  const { bids, asks } = await hyperliquid.depth("BTC");
  expect([bids[0], asks[0].price]).toEqual([{ price: "63999", quantity: "1.5", orders: 1 }, "64001"]);
  expect(await failureOf(hyperliquid.depth("NONE"))).toMatchObject({ code: "not_found" });
  expect(await hyperliquid.candles("BTC", { interval: "1h" })).toHaveLength(500);
  const tooOld = hyperliquid.candles("BTC", { interval: "1m", from: new Date(0) });
  expect([(await failureOf(tooOld)).code, sim.counters.logins]).toEqual(["invalid_argument", 0]);
});
