import { expect, test } from "vitest";
import { callsTo, lastOrderSent, RESTING, rewriting, startSchwab } from "./support.js";

const SALE = { symbol: "AAPL", side: "sell", quantity: "1" };
const BRACKET = { entry: RESTING, takeProfit: "900", stopLoss: "90" };
const PAIR = [
  { ...SALE, type: "limit", limitPrice: "900" },
  { ...SALE, type: "stop", stopPrice: "90" },
];
const LOST_REPLY = { kind: "reset", when: "after", effect: "write" };

test("a trailing stop follows the price up, and is waited for without the streamer", async () => {
  const { sim, broker, account } = await startSchwab();
  sim.market.tick("AAPL", 200);
  const { id } = await broker.placeOrder(account, { ...SALE, type: "trailing_stop", trail: { percent: "5" } });
  const waiting = broker.waitForOrder(account, id);
  for (const last of [220, 210]) sim.market.tick("AAPL", last);
  await sim.clock.advance(10_000);
  expect(await broker.order(account, id)).toMatchObject({ status: "open", trail: { percent: "5" }, intent: "close" });
  sim.market.tick("AAPL", 208);
  expect([(await waiting).status, sim.counters.connections]).toEqual(["filled", 0]);
});

test("a change can move the trail, and turn a trailing stop into a fixed one", async () => {
  const { sim, broker, account } = await startSchwab();
  const placed = await broker.placeOrder(account, { ...SALE, type: "trailing_stop", trail: { percent: "5" } });
  const { id } = await broker.modifyOrder(account, placed.id, { trail: { amount: "3" } });
  expect(lastOrderSent(sim)).toMatchObject({ stopPriceLinkType: "VALUE", stopPriceOffset: 3 });
  await broker.modifyOrder(account, id, { type: "stop", stopPrice: "90" });
  expect(Object.keys(lastOrderSent(sim)).filter((key) => key.startsWith("stop"))).toEqual(["stopPrice", "stopType"]);
});

test("a stop that the market has passed is rejected", async () => {
  const { broker, account } = await startSchwab();
  const placing = broker.placeOrder(account, { ...SALE, type: "stop", stopPrice: "900" });
  await expect(placing).rejects.toMatchObject({
    code: "order_rejected",
    brokerMessage: expect.stringContaining("stop"),
  });
});

test("a last day is sent as that day's close in New York, which a change can move or lift", async () => {
  const { sim, broker, account } = await startSchwab({ sim: { start: new Date("2030-01-07T15:00Z") } });
  let { id } = await broker.placeOrder(account, { ...RESTING, goodTill: "2030-01-18" });
  expect(lastOrderSent(sim)).toMatchObject({ duration: "GOOD_TILL_CANCEL", cancelTime: "2030-01-18T21:00:00.000Z" });
  ({ id } = await broker.modifyOrder(account, id, { goodTill: "2030-05-17" }));
  expect(lastOrderSent(sim).cancelTime).toBe("2030-05-17T20:00:00.000Z");
  ({ id } = await broker.modifyOrder(account, id, { timeInForce: "gtc" }));
  expect(lastOrderSent(sim).cancelTime).toBeUndefined();
  sim.orders.expire(id);
  expect(await broker.order(account, id)).toMatchObject({ status: "expired" });
});

test("an exit that is read alone still names its entry and its group", async () => {
  const { broker, account } = await startSchwab();
  const [entry, gain, loss] = (await broker.placeBracket(account, BRACKET)).legs;
  const { groupId = "a group" } = await broker.order(account, gain.id);
  expect(await broker.order(account, loss.id)).toMatchObject({ type: "stop", parentId: entry.id, groupId });
});

test("a bracket that cannot be read back is not called complete", async () => {
  const failing = (url, init) => (/orders\/\d+$/.test(url) ? new Response("", { status: 500 }) : fetch(url, init));
  const { sim, broker, account } = await startSchwab({ client: { fetch: failing, retries: 0 } });
  expect(await broker.placeBracket(account, BRACKET)).toMatchObject({
    complete: false,
    legs: [{ id: sim.orders.ledger[0].id }, { status: "unknown" }, { status: "unknown" }],
  });
});

test("a lost pair is told from an earlier one like it, which the book listed late", async () => {
  let hidden = 2;
  const { sim, broker, account } = await startSchwab(rewriting(/orders$/, (rows) => (hidden-- > 0 ? [] : rows)));
  const first = await broker.placeOco(account, PAIR);
  sim.faults.inject(LOST_REPLY);
  const second = await broker.placeOco(account, PAIR);
  expect([...first.legs, ...second.legs].map(({ id }) => id)).toEqual(sim.orders.ledger.map(({ id }) => id));
});

test("a position with a bracket's exits is closed once they are cancelled", async () => {
  const { sim, broker, account } = await startSchwab({ sim: { positions: 0 } });
  await broker.placeBracket(account, { ...BRACKET, entry: { ...SALE, side: "buy", type: "market" } });
  await expect(broker.closePosition(account, { symbol: "AAPL" })).rejects.toMatchObject({ code: "order_blocked" });
  await broker.closePosition(account, { symbol: "AAPL" }, { cancelOrders: true });
  expect(sim.orders.ledger.map(({ status }) => status)).toEqual(["filled", "cancelled", "cancelled", "filled"]);
});

test("a future is found by its terms, and has its multiplier and tick", async () => {
  const { broker } = await startSchwab();
  const terms = { underlying: "ES", expiry: "2027-12-17", multiplier: "50", tickSize: "0.25" };
  expect(await broker.instrument("ES 2027-12")).toMatchObject({ id: "/ESZ27", ...terms });
  await expect(broker.instrument("ES 2027-11")).rejects.toMatchObject({ details: { expiries: ["2027-12-17"] } });
});

test("a greek that Schwab could not work out is absent", async () => {
  const blank = (chain) => JSON.parse(JSON.stringify(chain).replace(/"(delta|volatility)":[-\d.e]+/g, '"$1":-999'));
  const { broker } = await startSchwab(rewriting(/chains$/, blank));
  const [{ greeks }] = (await broker.optionChain("AAPL", { strikes: 1 })).contracts;
  expect(greeks).toMatchObject({ delta: undefined, impliedVolatility: undefined, gamma: expect.any(String) });
});

test("the clock looks past a weekend, and reads each day once", async () => {
  const { sim, broker } = await startSchwab({ sim: { start: new Date("2030-01-04T22:00Z") } });
  const [nextOpen, nextClose] = [new Date("2030-01-07T14:30Z"), new Date("2030-01-07T21:00Z")];
  for (const _ of [1, 2]) expect(await broker.marketClock()).toMatchObject({ isOpen: false, nextOpen, nextClose });
  expect(callsTo(sim, "/markets")).toHaveLength(4);
  await expect(broker.marketClock({ exchange: "future" })).rejects.toMatchObject({ code: "invalid_argument" });
});
