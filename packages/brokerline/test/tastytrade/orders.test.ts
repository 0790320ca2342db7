import { describe, expect, test } from "vitest";
import { answering, heldOf, lastSent, RESTING, startTastytrade, writesOf } from "./support.js";

describe("a close never opens", () => {
  const sale = { symbol: "BRK/B", side: "sell", type: "market", quantity: "5" } as const;

  test("the broker turns a plain close into a short sale, and refuses ours", async () => {
    const { sim, broker, account } = await startTastytrade({ sim: { positions: 0 } });
    await expect(broker.placeOrder(account, { ...sale, intent: "close" })).rejects.toMatchObject({
      code: "order_rejected",
      brokerMessage: expect.stringContaining("no position"),
    });
    expect(heldOf(sim, "BRK/B")).toBe(0);
    const { "advanced-instructions": _, ...body } = lastSent(sim);
    await broker.api.POST("/accounts/{account_number}/orders", { params: { path: { account_number: account } }, body });
    expect(heldOf(sim, "BRK/B")).toBe(-5);
  });

  test("although the position is still listed after it was sold elsewhere", async () => {
    const { sim, broker, account } = await startTastytrade({ sim: { positions: 0 } });
    await broker.placeOrder(account, { ...sale, side: "buy" });
    await sim.clock.advance(60_000);
    sim.faults.lagPositions(30_000);
    sim.account.post({ kind: "transfer", instrument: sim.market.quote("BRK/B").instrument, quantity: -5 });
    await expect(broker.closePosition(account, { symbol: "BRK/B" })).rejects.toHaveProperty("code", "order_rejected");
    expect(heldOf(sim, "BRK/B")).toBe(0);
  });

  test("nor does the replacement of one whose position has gone", async () => {
    const { sim, broker, account } = await startTastytrade({ sim: { positions: 0 } });
    await broker.placeOrder(account, { ...sale, side: "buy" });
    const first = await broker.placeOrder(account, { ...sale, type: "limit", limitPrice: "900" });
    const { id } = await broker.modifyOrder(account, first.id, { limitPrice: "800" });
    expect(lastSent(sim)).toMatchObject({ "advanced-instructions": { "strict-position-effect-validation": true } });
    sim.account.post({ kind: "transfer", instrument: sim.market.quote("BRK/B").instrument, quantity: -5 });
    await expect(broker.modifyOrder(account, id, { limitPrice: "1" })).rejects.toHaveProperty("code", "order_invalid");
    expect(writesOf(sim)).toHaveLength(3);
  });

  test("a future's order says open or close too", async () => {
    const { sim, broker, account } = await startTastytrade();
    await broker.placeOrder(account, { symbol: "ES 2027-12", side: "sell", type: "market", quantity: "2" });
    expect(lastSent(sim).legs).toMatchObject([
      { symbol: "/ESZ7", action: "Sell to Open", "instrument-type": "Future" },
    ]);
    await broker.closePosition(account, { symbol: "/ESZ7" });
    expect([lastSent(sim).legs[0].action, heldOf(sim, "/ESZ7")]).toEqual(["Buy to Close", 0]);
  });
});

test.each([
  [{ type: "market", limitPrice: undefined, timeInForce: "gtc" }, /market order/],
  [{ type: "stop", limitPrice: undefined, stopPrice: "900", timeInForce: "gtc", symbol: "BRK/B" }, /stop that opens/],
  [{ quantity: "1.5" }, /market order/],
  [{ symbol: "/ESZ7", quantity: "1.5" }, /whole units/],
  [{ symbol: "/ESZ7", extendedHours: true }, /only shares/],
  [{ symbol: "SPX" }, /index/],
  [{ extra: { overnight: true } }, /extendedHours/],
])("%j is refused before it is sent", async (terms, message) => {
  const { sim, broker, account } = await startTastytrade();
  const error = await broker.placeOrder(account, { ...RESTING, ...terms }).catch((thrown) => thrown);
  expect([error.code, error.message, writesOf(sim)]).toEqual(["order_invalid", expect.stringMatching(message), []]);
});

test("a change keeps the night session and the client's id, and cannot alter the quantity", async () => {
  const { sim, broker, account, connect } = await startTastytrade();
  const night = { extendedHours: true, extra: { overnight: true }, clientOrderId: "mine-1" };
  const { id } = await broker.placeOrder(account, { ...RESTING, ...night });
  await expect(broker.modifyOrder(account, id, { quantity: "2" })).rejects.toThrow("cannot change a quantity");
  const changed = await connect().modifyOrder(account, id, { timeInForce: "gtc" });
  expect(lastSent(sim)).toMatchObject({ "time-in-force": "GTC Ext Overnight", "external-identifier": "mine-1" });
  expect(await connect().order(account, id)).toMatchObject({ status: "replaced", replacedBy: changed.id });
});

test("a partly filled order is not replaced, which could trade its whole quantity again", async () => {
  const { sim, broker, account } = await startTastytrade();
  const { id } = await broker.placeOrder(account, { ...RESTING, quantity: "10" });
  sim.orders.fill(id, { quantity: 4 });
  await expect(broker.modifyOrder(account, id, { limitPrice: "101" })).rejects.toThrow("partly filled");
  expect(await broker.order(account, id)).toMatchObject({ status: "partially_filled", averageFillPrice: "100.25" });
});

test("a dry run gives the fees, the buying power, and the reason why the order would fail", async () => {
  const { broker, account } = await startTastytrade({ sim: { positions: 0 } });
  const { value, commission, margin, warnings } = await broker.previewOrder(account, { ...RESTING, quantity: "4" });
  expect([value, Number(commission) > 0, warnings]).toEqual(["401", true, []]);
  expect(Number(margin)).toBeCloseTo(401 + Number(commission));
  const closing = await broker.previewOrder(account, { ...RESTING, intent: "close" });
  expect(closing.warnings).toEqual([expect.stringContaining("no position")]);
});

test("another client cancels a bracket by one exit, and knows an entry that filled days ago", async () => {
  const { sim, broker, account, connect } = await startTastytrade();
  const entry = { ...RESTING, limitPrice: "200", timeInForce: "gtc" } as const;
  const { legs } = await broker.placeBracket(account, { entry, takeProfit: "300", stopLoss: "100" });
  await sim.clock.advance(2 * 86_400_000);
  expect(await connect().orders(account).all()).toMatchObject([{ parentId: legs[0].id }, { parentId: legs[0].id }]);
  await connect().cancelOrder(account, legs[2].id);
  expect(writesOf(sim).at(-1).path).toContain("/complex-orders/");
  expect(sim.orders.ledger.map(({ status }) => status)).toEqual(["filled", "cancelled", "cancelled"]);
});

test("a bracket with one exit is a trigger and one order, which can be changed while it waits", async () => {
  const { sim, broker, account } = await startTastytrade({ sim: { positions: 0 } });
  const { legs } = await broker.placeBracket(account, { entry: RESTING, stopLoss: "90" });
  expect(lastSent(sim)).toMatchObject({ type: "OTO", orders: [{ legs: [{ action: "Sell to Close" }] }] });
  await broker.modifyOrder(account, legs[1].id, { stopPrice: "95" });
  expect(sim.orders.ledger.at(-1)).toMatchObject({ status: "held", stopPrice: 95, intent: "close" });
});

test("a spread of options on a future can be gtc, needs a price, and is guarded by the value of a point", async () => {
  const { sim, broker, account, connect } = await startTastytrade();
  const [low, , high] = (await broker.optionChain("/ESZ7", { strikes: 2 })).contracts;
  const legs = [
    { symbol: `/ESZ7 ${low.expiry} ${low.strike} call`, side: "buy" },
    { symbol: high.id, side: "sell" },
  ];
  const spread = { legs, quantity: "2", price: { debit: "0.25" }, timeInForce: "gtc" };
  await expect(broker.placeSpread(account, { ...spread, price: "market" })).rejects.toThrow("only with a price");
  const { id } = await broker.placeSpread(account, spread);
  expect(sim.orders.ledger).toMatchObject([{ timeInForce: "GTC", netPrice: 0.25, quantity: 2 }]);
  expect((await broker.order(account, id)).legs[0]).toMatchObject({ underlying: "/ESZ7", strike: low.strike });
  const single = { symbol: low.id, side: "buy", type: "limit", quantity: "1", limitPrice: "3" };
  await expect(connect({ guards: { maxValue: "149" } }).placeOrder(account, single)).rejects.toThrow("value 150");
});

test("errors in a reply that has no order are a rejection", async () => {
  const reply = () => Response.json({ data: { errors: [{ code: "halted", message: "Halted" }] } }, { status: 201 });
  const { broker, account } = await startTastytrade(answering(/orders$/, reply));
  await expect(broker.placeOrder(account, RESTING)).rejects.toMatchObject({
    code: "order_rejected",
    brokerMessage: "Halted",
  });
});

test("the book is read past its first page", async () => {
  const { broker, account, connect } = await startTastytrade({ sim: { check: false } });
  for (let index = 0; index < 201; index++) await broker.placeOrder(account, { ...RESTING, intent: "open" });
  expect(await connect().orders(account).all()).toHaveLength(201);
});

test("a pair's orders are known in a reply that restates their actions", async () => {
  const restating = async (url, init) => {
    const reply = await fetch(url, init);
    if (!String(url).endsWith("/complex-orders")) return reply;
    return Response.json(JSON.parse((await reply.text()).replaceAll("Buy to Open", "Buy")), { status: reply.status });
  };
  const { sim, broker, account } = await startTastytrade({ client: { fetch: restating } });
  const limit = { ...RESTING, symbol: "/ESZ7" };
  const stop = { ...limit, type: "stop", limitPrice: undefined, stopPrice: "90000" };
  const { legs } = await broker.placeOco(account, [limit, stop]);
  expect(legs.map(({ id }) => id)).toEqual(sim.orders.ledger.map(({ id }) => id));
});
