import { expect, test } from "vitest";
import { begin, bodies, buy, calls, replaying } from "./support.js";

const sent = (sim, path = "/create") => bodies(sim, path).map(({ orders }) => orders[0]);
const market = { symbol: "INFY", side: "buy", type: "market", quantity: "97" };
const bracket = { entry: { ...buy, limitPrice: "1510" }, takeProfit: "1600", stopLoss: "1400" };

test("a fill is not missed although it comes before the book lists the order", async () => {
  const { broker, account, connect } = await begin({ scenario: "realistic" });
  const { id, status } = await broker.placeOrder(account, market);
  expect([status, await connect().waitForOrder(account, id)]).toMatchObject([
    "pending",
    { status: "filled", filledQuantity: "97" },
  ]);
});

test("an opposite order of another delivery type opens a second position, and closePosition keeps the type", async () => {
  const { broker, account } = await begin({ positions: 0 });
  await broker.placeOrder(account, { ...market, extra: { deliveryType: "IDAY" } });
  await broker.placeOrder(account, { ...market, side: "sell" });
  const positions = await broker.positions(account).all();
  expect(positions.map(({ quantity }) => quantity)).toEqual(["-97", "97"]);
  for (const position of positions) await broker.closePosition(account, position);
  expect(await broker.positions(account).all()).toEqual([]);
});

test("a filled entry's exits are listed, stop a close, and are cancelled by their kind", async () => {
  const { sim, broker, account } = await begin({ positions: 0 });
  const [{ id }] = (await broker.placeBracket(account, bracket)).legs;
  expect(sent(sim)[0]).toMatchObject({ executionMode: "ENTRY_AND_EXIT" });
  expect(sent(sim)[0].exitConfig).toEqual({
    stoplossParams: { stoplossTriggerPrice: { value: 140000 } },
    targetParams: { targetProfitTriggerPrice: { value: 160000 }, targetProfitLimitPrice: { value: 160000 } },
  });
  expect(await broker.orders(account, { status: "open" }).all()).toMatchObject([
    { id: `${id}-STOPLOSS`, side: "sell", type: "stop", stopPrice: "1400", quantity: "2", parentId: id },
    { id: `${id}-TARGET_PROFIT`, side: "sell", type: "limit", limitPrice: "1600", groupId: id },
  ]);
  await expect(broker.modifyOrder(account, `${id}-STOPLOSS`, { stopPrice: "1410" })).rejects.toThrow("an exit");
  await expect(broker.closePosition(account, { symbol: "INFY" })).rejects.toMatchObject({ code: "order_blocked" });
  await broker.closePosition(account, { symbol: "INFY" }, { cancelOrders: true });
  expect(sent(sim, "/cancel").map(({ exitTriggerKind }) => exitTriggerKind)).toEqual(["STOPLOSS", "TARGET_PROFIT"]);
  sim.market.tick("INFY", 1300);
  expect(sim.account.positions).toEqual([]);
});

test("a close just after a stop loss has filled opens nothing, although positions lag", async () => {
  const { sim, broker, account } = await begin({ positions: 0 });
  await broker.placeBracket(account, bracket);
  await sim.clock.advance(60_000);
  sim.faults.lagPositions(8000);
  sim.market.tick("INFY", 1300);
  await expect(broker.closePosition(account, { symbol: "INFY" })).rejects.toMatchObject({ code: "not_found" });
  expect(sim.account.positions).toEqual([]);
});

test("an entry that stays open for its exits has filled, and a timed exit is not cancelled with the others", async () => {
  const exitConfig = [{ exitTriggerKind: "EXIT_TIME" }];
  const row = { intentOrderId: 9, status: "OPEN", side: "BUY", refId: 1, orderQty: 2, filledQty: 2, exitConfig };
  const { broker, account } = await replaying({ "/sentinel/orders": { orders: { open: [row] } } });
  expect((await broker.waitForOrder(account, "9")).status).toBe("filled");
  expect(await broker.cancelAllOrders(account)).toMatchObject([{ orderId: "9-EXIT_TIME", status: "failed" }]);
});

test("a spread is the request that a strategy is, and a change shows in its net price at once", async () => {
  const { sim, broker, account } = await begin({ changeLagMs: 3000 });
  const [low, high] = await broker.instruments.options("NIFTY", { expiry: "week0", strikes: 2, side: "call" });
  const legs = [
    { symbol: low.symbol, side: "sell" },
    { symbol: high.symbol, side: "buy", ratio: 2 },
  ];
  const extra = { goodTillDate: new Date(sim.clock.now() + 3_600_000) };
  const terms = { legs, quantity: "65", timeInForce: "gtc", extra };
  await broker.placeStrategy(account, { ...terms, type: "limit", limitPrice: "-900" });
  const { id } = await broker.placeSpread(account, { ...terms, price: { credit: "900" } });
  const [strategy, spread] = sent(sim).map(({ stratTags: _tags, ...request }) => request);
  expect(spread).toEqual(strategy);
  await broker.modifyOrder(account, id, { limitPrice: "-950" });
  expect((await broker.order(account, id)).netPrice).toEqual({ credit: "950" });
});

test("goodTill ends with the day's trading, and is refused beside another goodTillDate", async () => {
  const { sim, broker, account } = await begin({ start: Date.UTC(2027, 2, 1, 5) });
  const order = { ...buy, goodTill: "2027-03-03" };
  const other = { goodTillDate: new Date("2027-03-03T20:00:00Z") };
  await expect(broker.placeOrder(account, { ...order, extra: other })).rejects.toThrow("another day");
  const { id } = await broker.placeOrder(account, order);
  expect(sent(sim)).toMatchObject([{ validityType: "GTE", goodTillDate: "2027-03-03T10:00:00.000Z" }]);
  await broker.modifyOrder(account, id, { extra: other });
  expect((await broker.order(account, id)).goodTill).toBe("2027-03-04");
  sim.orders.expire(id);
  expect((await broker.waitForOrder(account, id)).status).toBe("expired");
});

test("cash has today's sale, which cannot be withdrawn yet, and not the pledged shares", async () => {
  const { sim, broker, account } = await begin({ scenario: "realistic" });
  await broker.placeOrder(account, { ...market, symbol: "NIFTYBEES", side: "sell" });
  const [{ cash, buyingPower, raw }] = await broker.balances(account);
  expect(Number(cash)).toBe(sim.account.balances.cash);
  expect([raw.netWithdrawalAmount < 100 * cash, Math.round(buyingPower - cash)]).toEqual([true, 25_000]);
});

test("orders never wait for the master, and positions do without one that cannot be read", async () => {
  const { sim, broker, account } = await begin({ scenario: "realistic" });
  await broker.orders(account).all();
  expect(calls(sim, "/refdata")).toEqual([]);
  sim.faults.inject({ kind: "status", status: 403, match: "/refdata", times: 9 });
  const option = (await broker.positions(account).all()).find(({ assetClass }) => assetClass === "option");
  expect(option).toMatchObject({ underlying: "NIFTY", quantity: "-130" });
  expect(option.expiry).toBeUndefined();
});
