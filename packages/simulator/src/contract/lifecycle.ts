// An order from its placing to its end, and a position from its opening to its close.
import type { Position } from "brokerline";
import { describe, expect, test } from "vitest";
import { isWorking } from "../kit/trading/order.js";
import type { Client, Contract, Sim } from "./subject.js";
import { asResult, at, CATCH_UP_MS, heldOf, isBrokerError, lowerPrice, restingOrder, writesTo } from "./support.js";
import { fillingOrder, priceAt } from "./tickets.js";

export async function positionsIn(symbol: string, broker: Client, account: string): Promise<Position[]> {
  const { instrumentId } = at(await broker.quotes([symbol]));
  const isIt = (position: Position): boolean => (position.instrumentId ?? position.symbol) === (instrumentId ?? symbol);
  return (await broker.positions(account).all()).filter(isIt);
}

const later = (sim: Sim, ms: number, action: () => void): void => void sim.clock.timer(ms, action);

export function testLifecycle({ has, hints, scenariosWith }: Contract): void {
  describe.each(scenariosWith("order", "waitForOrder", "placeOrder"))("%s", (_title, start) => {
    test("an order can be read at once, and an id that is none is not found", async () => {
      const { sim, broker, account } = await start();
      const { id } = await broker.placeOrder(account, restingOrder(sim));
      expect(await broker.order(account, id)).toMatchObject({ ...restingOrder(sim), id, accountId: account });
      const unknown = id
        .replace(/.$/, (last) => (last === "7" ? "8" : "7"))
        .replace(/.(?=.$)/, (digit) => (digit === "9" ? "8" : "9"));
      await expect(broker.order(account, unknown)).rejects.toMatchObject({ code: "not_found" });
    });

    test("waiting misses no end: at once, later, or while the connection is down", async () => {
      const { sim, broker, account, connect } = await start();
      const atOnce = await broker.placeOrder(account, fillingOrder(sim, "2"));
      expect(await broker.waitForOrder(account, atOnce.id)).toMatchObject({ status: "filled" });
      for (const [index, status] of ["filled", "cancelled"].entries()) {
        const { id } = await broker.placeOrder(account, restingOrder(sim, index + 2));
        later(sim, 8000, () => {
          sim.streams.drop();
          sim.orders[status === "filled" ? "fill" : "cancel"](at(sim.orders.ledger, -1).id);
        });
        const ended = await connect().waitForOrder(account, id, { timeoutMs: 120_000 });
        expect(ended).toMatchObject({ status, quantity: String(index + 3) });
      }
      await sim.clock.advance(CATCH_UP_MS);
      // The last client has logged in again since the sockets were dropped.
      expect(sim.streams.open).toBe(hints.hasCommandSocket ? 1 : 0);
    });

    test.runIf(has("modifyOrder"))("waiting follows a change", async () => {
      const { sim, broker, account } = await start();
      const order = restingOrder(sim);
      const { id } = await broker.placeOrder(account, order);
      const waiting = broker.waitForOrder(account, id, { timeoutMs: 120_000 });
      const changed = await broker.modifyOrder(account, id, { limitPrice: lowerPrice(order) });
      later(sim, 6000, () => sim.orders.fill(at(sim.orders.ledger, -1).id));
      expect(await waiting).toMatchObject({ id: changed.id, status: "filled" });
    });

    test.runIf(has("modifyOrder"))("waiting follows another client's change, and the fill is dated", async () => {
      const { sim, broker, account, connect } = await start();
      const order = restingOrder(sim);
      const { id } = await broker.placeOrder(account, order);
      await sim.clock.advance(3000);
      const changed = await connect().modifyOrder(account, id, { limitPrice: lowerPrice(order) });
      const filledAt = sim.clock.now() + 20_000;
      later(sim, 20_000, () => sim.orders.fill(at(sim.orders.ledger, -1).id));
      const ended = await broker.waitForOrder(account, id, { timeoutMs: 120_000 });
      expect(ended).toMatchObject({ id: changed.id, status: "filled" });
      // Brokers cut times to the second.
      expect(Number(ended.updatedAt ?? filledAt)).toBeGreaterThan(filledAt - 1000);
    });
  });

  test.each(scenariosWith("fills", "placeOrder"))("%s: an order's fills are its executions", async (_title, start) => {
    const { sim, broker, account } = await start();
    await broker.placeOrder(account, fillingOrder(sim, "3"));
    const { id } = await broker.placeOrder(account, fillingOrder(sim, "8"));
    await sim.clock.advance(CATCH_UP_MS);
    const orderId = has("waitForOrder") ? (await broker.waitForOrder(account, id)).id : id;
    const [fills, { executions, instrument }] = [
      await broker.fills(account, { orderId }).all(),
      at(sim.orders.ledger, -1),
    ];
    const total = (rows: readonly { quantity: unknown; price: unknown }[]): number[] => [
      rows.reduce((sum, { quantity }) => sum + Number(quantity), 0),
      Math.round(rows.reduce((sum, { quantity, price }) => sum + Number(quantity) * Number(price), 0)),
    ];
    expect(total(fills)).toEqual(total(executions));
    expect(fills).toMatchObject(
      fills.map(() => ({ accountId: account, orderId, side: "buy", currency: instrument.currency })),
    );
    const fees = fills.flatMap(({ fee }) => (fee === undefined ? [] : Number(fee)));
    if (fees.length > 0)
      expect(fees.reduce((a, b) => a + b)).toBeCloseTo(executions.reduce((sum, { commission }) => sum + commission, 0));
  });

  test.each(scenariosWith("cancelAllOrders"))(
    "%s: cancelAllOrders leaves none of the account's working, and no other account's touched",
    async (_title, start) => {
      const { sim, broker, account } = await start();
      const everyOrder = (isOwn: boolean): unknown[] =>
        [...sim.orders.elsewhere, ...sim.orders.ledger].filter(
          (order) => isWorking(order) && ((order.accountId ?? account) === account) === isOwn,
        );
      const others = everyOrder(false);
      const ids = [];
      for (const index of [0, 1, 2]) ids.push((await broker.placeOrder(account, restingOrder(sim, index))).id);
      sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
      const results = await broker.cancelAllOrders(account);
      expect(results.map(({ orderId }) => orderId)).toEqual(expect.arrayContaining(ids));
      expect(results.filter(({ status }) => status !== "cancelled")).toEqual([]);
      await sim.clock.advance(CATCH_UP_MS);
      expect([everyOrder(true), everyOrder(false)]).toEqual([[], others]);
    },
  );

  describe.each(scenariosWith("closePosition", "quotes"))("%s closePosition", (_title, start) => {
    const options = { cancelOrders: has("cancelOrder") };

    test("closes part and then the rest, and a repeat opens nothing, although positions lag", async () => {
      const { sim, broker, account, connect } = await start();
      const [symbol] = sim.symbols;
      await broker.placeOrder(account, fillingOrder(sim, "10"));
      await sim.clock.advance(CATCH_UP_MS);
      const [before, positions] = [heldOf(sim), await positionsIn(symbol, broker, account)];
      sim.faults.lagPositions(8000);
      await broker.closePosition(account, at(positions), { ...options, quantity: "4" });
      await sim.clock.advance(3000);
      expect(heldOf(sim)).toBe(before - 4);
      for (const client of [broker, broker, connect(), broker])
        for (const position of positions) {
          await client.closePosition(account, position, options).catch(asResult);
          await sim.clock.advance(3000);
          expect(heldOf(sim)).toBeGreaterThanOrEqual(0);
        }
      await sim.clock.advance(CATCH_UP_MS);
      expect([heldOf(sim), await positionsIn(symbol, broker, account)]).toEqual([0, []]);
    });

    test("leaves no order that could then open the other side", async () => {
      const { sim, broker, account } = await start();
      const [symbol] = sim.symbols;
      await broker.placeOrder(account, fillingOrder(sim, "10"));
      await sim.clock.advance(CATCH_UP_MS);
      const limitPrice = priceAt(sim, 1.1);
      await broker.placeOrder(account, { symbol, side: "sell", type: "limit", quantity: "10", limitPrice });
      const before = writesTo(sim).length;
      for (const position of await positionsIn(symbol, broker, account))
        await broker.closePosition(account, position).catch(asResult);
      // Where the sale is no order on this position, as beside a CFD, it is the user's own short.
      const mayShort = writesTo(sim).length > before && heldOf(sim) === 0;
      if (mayShort) return expect(at(sim.orders.ledger, 1).instrument.isMargined).toBe(true);
      expect(heldOf(sim)).toBeGreaterThanOrEqual(10);
    });

    test("closes each share, option and future that the account has, long or short", async () => {
      const { sim, broker, account } = await start();
      const isTraded = ({ assetClass = "stock" }: Position): boolean =>
        ["stock", "option", "future", "cfd"].includes(assetClass);
      const all = (await broker.positions(account).all()).filter(isTraded);
      const positions = all.filter(
        ({ assetClass, quantity }, index) =>
          all.findIndex(
            (other) => other.assetClass === assetClass && other.quantity.startsWith("-") === quantity.startsWith("-"),
          ) === index,
      );
      const before = new Map(sim.account.positions.map(({ instrument, quantity }) => [instrument, quantity]));
      let closed = 0;
      for (const position of positions) {
        const result = await broker.closePosition(account, position, options).catch(asResult);
        // A broker may be unable to trade what it can hold.
        if (isBrokerError(result)) expect(result.code, result.message).toBe("order_invalid");
        else closed += Math.abs(Number(position.quantity));
      }
      await sim.clock.advance(CATCH_UP_MS);
      const after = new Map(sim.account.positions.map(({ instrument, quantity }) => [instrument, quantity]));
      for (const [instrument, quantity] of after)
        expect(quantity / (before.get(instrument) ?? -quantity), instrument.symbol).toBeGreaterThan(0);
      const sizeOf = (held: Map<unknown, number>): number =>
        [...held.values()].reduce((sum, each) => sum + Math.abs(each), 0);
      expect(sizeOf(before) - sizeOf(after)).toBeCloseTo(closed, 6);
      expect(closed > 0).toBe(positions.length > 0);
    });
  });
}
