import { expect, test } from "vitest";
import { anOption, lastOrderSent, RESTING, rewriting, startSchwab } from "./support.js";

const enteredWith = (terms) => startSchwab(rewriting(/orders\/\d+$/, (order) => ({ ...order, ...terms })));
const legWith = (terms) => ({
  orderLegCollection: [
    { instruction: "BUY", quantity: 1, instrument: { assetType: "EQUITY", symbol: "AAPL" }, ...terms },
  ],
});

test("a change to a day order ends a longer duration, which any other change keeps", async () => {
  const { sim, broker, account } = await startSchwab();
  const option = { symbol: await anOption(broker), limitPrice: "0.01" };
  const placed = await broker.placeOrder(account, { ...RESTING, ...option, extra: { duration: "END_OF_WEEK" } });
  const changed = await broker.modifyOrder(account, placed.id, { quantity: "2" });
  expect(lastOrderSent(sim).duration).toBe("END_OF_WEEK");
  await broker.modifyOrder(account, changed.id, { timeInForce: "day" });
  expect(lastOrderSent(sim).duration).toBe("DAY");
});

test("a change keeps the last day and the kind of trigger of an order that was entered elsewhere", async () => {
  const terms = { cancelTime: "2031-03-14T20:00:00+0000", stopType: "BID" };
  const { sim, broker, account } = await enteredWith(terms);
  const stop = { symbol: "AAPL", side: "buy", type: "stop", quantity: "1", stopPrice: "900", timeInForce: "gtc" };
  const placed = await broker.placeOrder(account, stop);
  const changed = await broker.modifyOrder(account, placed.id, { stopPrice: "910" });
  expect(lastOrderSent(sim)).toMatchObject({ cancelTime: "2031-03-14T20:00:00.000Z", stopType: "BID" });
  await broker.modifyOrder(account, changed.id, { type: "limit", limitPrice: "100", timeInForce: "day" });
  expect(Object.keys(lastOrderSent(sim)).filter((key) => key in terms)).toEqual([]);
});

test("a change keeps a release time, an activation price, and the hour at which a day order ends", async () => {
  const terms = {
    releaseTime: "2031-03-14T14:00:00.000Z",
    cancelTime: "2031-03-14T17:00:00.000Z",
    activationPrice: 101,
  };
  const { sim, broker, account } = await enteredWith({
    ...terms,
    status: "AWAITING_RELEASE_TIME",
    priceLinkBasis: "MANUAL",
  });
  await broker.modifyOrder(account, (await broker.placeOrder(account, RESTING)).id, { limitPrice: "99" });
  expect(lastOrderSent(sim)).toMatchObject({ ...terms, price: "99" });
});

test.each([
  [{ status: "AWAITING_CONDITION" }, /its condition/],
  [{ status: "AWAITING_RELEASE_TIME" }, /its release time/],
  [{ priceLinkBasis: "BID", priceLinkType: "TICK" }, /link of its price/],
  [{ stopPriceOffset: 2 }, /link of its stop/],
  [{ requestedDestination: "NYSE" }, /route to NYSE/],
  [legWith({ quantityType: "DOLLARS" }), /raw API/],
  [legWith({ instruction: "SELL_SHORT_EXEMPT" }), /exemption/],
  [legWith({ instrument: { assetType: "MUTUAL_FUND", symbol: "AAPL" } }), /MUTUAL_FUND/],
])("a change that would lose %j is refused", async (terms, reason) => {
  const { sim, broker, account } = await enteredWith(terms);
  const { id } = await broker.placeOrder(account, RESTING);
  await expect(broker.modifyOrder(account, id, { limitPrice: "99" })).rejects.toThrow(reason);
  expect(sim.orders.ledger).toHaveLength(1);
});

test("of the realistic scenario's orders, a change keeps the scheduled one waiting and the stop trailing the ask, and refuses to lose a route", async () => {
  const { sim, broker, account } = await startSchwab({ sim: { scenario: "realistic" } });
  const [scheduled, routed, trailing] = sim.orders.elsewhere.filter(({ accountId }) => accountId === account);
  const { raw } = await broker.modifyOrder(account, scheduled.id, { limitPrice: "41" });
  const { releaseTime, cancelTime } = scheduled.details.echo;
  expect(raw).toMatchObject({ status: "AWAITING_RELEASE_TIME", releaseTime, cancelTime });
  await expect(broker.modifyOrder(account, routed.id, { quantity: "1" })).rejects.toThrow(/route/);
  await broker.modifyOrder(account, trailing.id, { quantity: "1" });
  expect(lastOrderSent(sim)).toMatchObject({
    stopPriceLinkBasis: "ASK",
    stopPriceOffset: 400,
    orderLegCollection: [{ instruction: "BUY_TO_COVER" }],
  });
});

test("a bracket's exit can be changed only once its entry has filled", async () => {
  const { sim, broker, account } = await startSchwab({ sim: { positions: 0 } });
  const { legs } = await broker.placeBracket(account, { entry: RESTING, takeProfit: "900", stopLoss: "50" });
  await expect(broker.modifyOrder(account, legs[2].id, { stopPrice: "51" })).rejects.toThrow(/waits for its entry/);
  sim.orders.fill(legs[0].id);
  expect(await broker.modifyOrder(account, legs[2].id, { stopPrice: "51" })).toMatchObject({ stopPrice: "51" });
});
