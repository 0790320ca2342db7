import { describe, expect, test } from "vitest";
import { done, failure, LIMIT, MARKET, scripted, startXtb, tickets } from "./support.js";

const START = Date.UTC(2026, 6, 7, 9);
const SHARES = "AAPL.US_9";
const empty = () => startXtb({ sim: { scenario: "realistic", positions: 0, transactions: 0, start: START } });
const EXITS = { takeProfit: "250", stopLoss: "90" };

describe("a bracket", () => {
  test("is one ticket, the same as that of an order with stops, and its stop closes the position", async () => {
    const { sim, broker, account } = await empty();
    const entry = { ...MARKET, clientOrderId: "a" };
    const { complete, legs } = await broker.placeBracket(account, { entry, ...EXITS });
    await broker.placeOrder(account, { ...entry, clientOrderId: "b", extra: EXITS });
    expect(tickets(sim)[0]).toMatchObject({ cmd: 0, type: 0, sl: 90, tp: 250, volume: 2 });
    expect(tickets(sim)[1]).toEqual({ ...tickets(sim)[0], customComment: "b" });
    expect([complete, legs.map(({ exit, status, id }) => [exit, status, id])]).toEqual([
      true,
      [
        [undefined, "filled", (await broker.positions(account).all())[0].id],
        ["takeProfit", "open", undefined],
        ["stopLoss", "open", undefined],
      ],
    ]);
    sim.market.tick("AAPL.US", 89);
    const again = await broker.placeBracket(account, { entry, ...EXITS });
    expect(again.legs.map(({ status }) => status)).toEqual(["filled", "cancelled", "filled"]);
    expect([await broker.positions(account).all(), tickets(sim).length]).toEqual([[], 2]);
  });

  test("is found after a lost reply, with exits that wait for the entry", async () => {
    const { sim, broker, account } = await empty();
    sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
    const entry = { ...LIMIT, extra: { trailingOffset: 30 } };
    const { legs } = await broker.placeBracket(account, { entry, stopLoss: "90" });
    expect(legs.map(({ status }) => status)).toEqual(["open", "pending"]);
    expect(tickets(sim)).toMatchObject([{ sl: 90, tp: 0, offset: 30 }]);
  });

  test("with a stop on the wrong side is refused whole by the server", async () => {
    const { broker, account } = await empty();
    const refused = await failure(broker.placeBracket(account, { entry: LIMIT, stopLoss: "101" }));
    expect(refused).toMatchObject({ code: "order_rejected", brokerCode: "BE002" });
    expect(await broker.orders(account).all()).not.toContainEqual(expect.objectContaining({ symbol: LIMIT.symbol }));
  });

  test.each([
    { entry: { ...LIMIT, extra: { stopLoss: "80" } }, stopLoss: "90" },
    { entry: { ...LIMIT, extra: { takeProfit: "0" } }, takeProfit: "250" },
    { entry: LIMIT, stopLoss: "0" },
  ])("%j is refused unsent", async (bracket) => {
    const { sim, broker, account } = await empty();
    expect(await failure(broker.placeBracket(account, bracket))).toMatchObject({ code: "order_invalid" });
    expect(tickets(sim)).toEqual([]);
  });

  test("is not complete where the record lacks a stop", async () => {
    const { broker, account } = await scripted({
      getSymbol: done({ symbol: LIMIT.symbol, bid: 190, ask: 190 }),
      tradeTransaction: done({ order: 7 }),
      tradeTransactionStatus: done({ order: 7, requestStatus: 3 }),
      getTrades: done([{ order: 7, position: 7, cmd: 2, volume: 2, symbol: LIMIT.symbol, sl: 0, tp: 250 }]),
    });
    expect(await broker.placeBracket(account, { entry: LIMIT, ...EXITS })).toMatchObject({
      complete: false,
      legs: [{ id: "7" }, { status: "pending" }, { exit: "stopLoss", status: "unknown" }],
    });
  });
});

describe("closing", () => {
  test("takes the position that is meant of a long and a short, by the server's own call", async () => {
    const { sim, broker, account } = await empty();
    for (const side of ["buy", "sell"]) await broker.placeOrder(account, { ...MARKET, side });
    const [long, short] = await broker.positions(account).all();
    expect(await failure(broker.closePosition(account, { symbol: "AAPL.US" }))).toMatchObject({
      code: "ambiguous_symbol",
    });
    const approved = await broker.describe.closing(account, short);
    const closing = await broker.closePosition(account, short, { approved });
    expect(tickets(sim).at(-1)).toMatchObject({ type: 2, cmd: 1, order: Number(short.id), volume: 2 });
    expect(await broker.waitForOrder(account, closing.id)).toMatchObject({
      id: closing.id,
      side: "buy",
      status: "filled",
    });
    expect(await failure(broker.closePosition(account, short))).toMatchObject({ code: "not_found" });
    expect(await broker.positions(account).all()).toMatchObject([{ id: long.id, quantity: "2" }]);
  });

  test("by id under a key is done once, although the position is gone by the repeat", async () => {
    const { sim, broker, account } = await empty();
    const { id } = await broker.placeOrder(account, MARKET);
    const close = () => broker.closePosition(account, id, { idempotencyKey: "flat" });
    sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
    expect((await close()).id).toBe((await close()).id);
    expect(tickets(sim).map(({ type }) => type)).toEqual([0, 2]);
  });

  test("a CFD cannot be closed by an order's intent or at a limit, and can be opened beside its opposite", async () => {
    const { sim, broker, account } = await empty();
    const { id } = await broker.placeOrder(account, MARKET);
    const sale = { ...MARKET, side: "sell" };
    expect((await failure(broker.placeOrder(account, { ...sale, intent: "close" }))).message).toContain(
      "closePosition",
    );
    expect((await failure(broker.closePosition(account, id, { limitPrice: "250" }))).message).toContain("takeProfit");
    expect(tickets(sim)).toHaveLength(1);
    expect(await broker.placeOrder(account, { ...sale, intent: "open" })).toMatchObject({ status: "filled" });
  });

  test("owned shares are closed at a limit by a sale, which keeps its id when it fills", async () => {
    const { sim, broker, account } = await empty();
    const { id } = await broker.placeOrder(account, { ...MARKET, symbol: SHARES });
    const sale = await broker.closePosition(account, id, { limitPrice: "250" });
    expect(tickets(sim).at(-1)).toMatchObject({ type: 0, cmd: 3, price: 250 });
    sim.orders.fill(sale.id);
    expect(await broker.waitForOrder(account, sale.id)).toMatchObject({ id: sale.id, status: "filled" });
  });

  test("an order keeps its quantity when its position is closed in part, and a sale of two positions is one order", async () => {
    const { broker, account } = await empty();
    const buy = () => broker.placeOrder(account, { ...MARKET, symbol: SHARES });
    const [, second] = [await buy(), await buy()];
    const { id } = await broker.placeOrder(account, {
      ...MARKET,
      symbol: SHARES,
      side: "sell",
      quantity: "3",
      intent: "close",
    });
    expect(await broker.order(account, second.id)).toMatchObject({
      quantity: "2",
      assetClass: "stock",
      currency: "USD",
    });
    expect((await broker.orders(account).all()).filter(({ side }) => side === "sell")).toMatchObject([
      { id, quantity: "3" },
    ]);
    const fills = await broker.fills(account, { orderId: id }).all();
    expect(fills.map(({ quantity }) => quantity).sort()).toEqual(["1", "2"]);
  });
});

describe("good till a day", () => {
  test("today's is not taken for a day order, and it can still be read days after it expired", async () => {
    const { sim, broker, account } = await empty();
    const { id, ...order } = await broker.placeOrder(account, { ...LIMIT, goodTill: "2026-07-07" });
    expect(order).toMatchObject({ timeInForce: "gtc", goodTill: "2026-07-07" });
    expect(tickets(sim)[0].expiration).toBe(Date.UTC(2026, 6, 7, 21, 59, 59));
    await broker.logout();
    await sim.clock.advance(3 * 86_400_000);
    expect(await broker.order(account, id)).toMatchObject({ status: "expired" });
  });

  test("a change can move it, or put a moment in its place", async () => {
    const { sim, broker, account } = await empty();
    const { id } = await broker.placeOrder(account, { ...LIMIT, goodTill: "2026-07-09" });
    expect(await broker.modifyOrder(account, id, { goodTill: "2026-12-01" })).toMatchObject({ goodTill: "2026-12-01" });
    const expiresAt = new Date(START + 3_600_000);
    await broker.modifyOrder(account, id, { extra: { expiresAt } });
    expect(
      tickets(sim)
        .map(({ expiration }) => expiration)
        .slice(1),
    ).toEqual([Date.UTC(2026, 11, 1, 22, 59, 59), +expiresAt]);
  });

  test.each([
    { ...LIMIT, goodTill: "2026-07-06" },
    { ...MARKET, goodTill: "2026-07-09" },
    { ...LIMIT, goodTill: "2026-07-09", extra: { expiresAt: new Date(START + 3_600_000) } },
  ])("%j is refused unsent", async (order) => {
    const { sim, broker, account } = await empty();
    expect(await failure(broker.placeOrder(account, order))).toMatchObject({ code: "order_invalid" });
    expect(tickets(sim)).toEqual([]);
  });
});
