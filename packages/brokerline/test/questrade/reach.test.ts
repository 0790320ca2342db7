import { expect, test, vi } from "vitest";
import { begin, DAY, rewriting } from "./support.js";

const BUY = { symbol: "AAPL", side: "buy", type: "market", quantity: "3" };
const CUT_SHORT = { code: "incomplete_list", retryable: false, nextStep: expect.stringContaining("range later") };
const START = new Date("2026-06-17T15:00Z");
const ago = (days) => new Date(START.getTime() - days * DAY);

test("executions and orders that are gone are an error, and its next step works", async () => {
  const { sim, broker, account } = await begin({ scenario: "realistic", start: START });
  for (const range of [{ from: ago(200) }, { from: ago(200), to: ago(100) }]) {
    await expect(broker.executions(account, range).all()).rejects.toMatchObject(CUT_SHORT);
    await expect(broker.orders(account, range).all()).rejects.toMatchObject(CUT_SHORT);
  }
  const trades = sim.account.ledger.filter(
    ({ kind, relatedId, time }) => kind === "trade" && !relatedId && time >= ago(30),
  );
  expect((await broker.executions(account, { from: ago(30) }).all()).map(({ id, currency }) => [id, currency])).toEqual(
    trades.map(({ id, instrument }) => [id, instrument.currency]),
  );
});

test("a day of which only the later executions are left is noticed", async () => {
  const cut = (reply) => ({ executions: reply.executions.filter(({ timestamp }) => new Date(timestamp) > ago(35)) });
  const settings = { start: START, transactions: 400, historyDays: 40 };
  const { broker, account } = await begin(settings, { fetch: rewriting("/executions", cut) });
  await expect(broker.executions(account, { from: ago(35.4) }).all()).rejects.toMatchObject(CUT_SHORT);
});

test("an old range with only an assignment and a mutual fund's trade is not taken for one that is cut short", async () => {
  const assigned = {
    tradeDate: ago(50).toISOString(),
    type: "Trades",
    quantity: 100,
    description: "MADEUP OPTION ASSIGNMENT",
  };
  const fetch = rewriting("/activities", () => ({
    activities: [assigned, { ...assigned, description: "FUND", symbolId: Number(fund.id) }],
  }));
  const { broker, account } = await begin({ scenario: "realistic", start: START, transactions: 0 }, { fetch });
  const [fund] = await broker.search("SIM900");
  await broker.placeOrder(account, BUY);
  expect((await broker.executions(account, { from: ago(60) }).all()).map(({ quantity }) => quantity)).toEqual([
    "1",
    "2",
  ]);
});

test("an old order that the list lacks is an error, and a range that may lack some logs a warning", async () => {
  const logger = { debug() {}, info() {}, warn: vi.fn(), error() {} };
  const { sim, broker, account, connect } = await begin({ start: START, transactions: 0 }, { logger });
  await broker.placeOrder(account, BUY);
  await broker.close();
  sim.clock.jump(40 * DAY);
  sim.logIn();
  expect(
    await connect()
      .orders(account, { from: ago(1) })
      .all(),
  ).toHaveLength(1);
  expect(logger.warn.mock.calls.join()).toContain("may have dropped orders");
  const forgetful = connect({ fetch: rewriting("/orders", () => ({ orders: [] })) });
  await expect(forgetful.orders(account, { from: ago(1) }).all()).rejects.toMatchObject(CUT_SHORT);
});

test("old working orders are found also if a request may span only 31 days", async () => {
  const narrow = async (input, init) => {
    const { pathname, searchParams } = new URL(input);
    const isWide = pathname.endsWith("/orders") && searchParams.has("startTime") && !searchParams.has("endTime");
    return isWide ? Response.json({ code: 1003, message: "Too long" }, { status: 400 }) : fetch(input, init);
  };
  const { sim, broker, account } = await begin({ scenario: "realistic" }, { fetch: narrow });
  const ids = (orders) => orders.map(({ id }) => id).sort();
  expect(ids(await broker.orders(account).all())).toEqual(ids(sim.orders.elsewhere));
});

test("intraday candles that start late are an error, unless the listing is young or the market was closed", async () => {
  const recentOnly = (reply, { searchParams }) =>
    searchParams.get("interval") === "OneDay"
      ? reply
      : { candles: reply.candles.filter(({ start }) => new Date(start) > ago(25)) };
  const { broker, connect } = await begin({ scenario: "realistic", start: START });
  const { id } = (await broker.search("AAPL"))[0];
  const forgetful = connect({ fetch: rewriting(`/candles/${id}`, recentOnly) });
  await expect(forgetful.candles("AAPL", { interval: "1h", from: ago(60) }).all()).rejects.toMatchObject(CUT_SHORT);
  const [young] = await broker.candles("NEWCO.VN", { interval: "1h", from: ago(60) }).all();
  expect(young.time.toISOString().slice(0, 10)).toBe("2026-05-28");
  const weekend = { interval: "1h", from: new Date("2026-06-12T22:00Z"), to: new Date("2026-06-15T12:00Z") };
  expect(await broker.candles("AAPL", weekend).all()).toEqual([]);
});
