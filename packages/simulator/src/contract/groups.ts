// Brackets, one-cancels-other pairs and spreads: the broker holds them, and they read back as what they are.
import type { Order, Verbs } from "brokerline";
import { describe, expect, test } from "vitest";
import { isWorking } from "../kit/trading/order.js";
import type { Contract, Sim, Started } from "./subject.js";
import { asResult, at, CATCH_UP_MS, heldOf, isBrokerError, ownOrders, writesTo } from "./support.js";
import { exitPair, fillingOrder, priceAt, putSpreadAt, restingBracket } from "./tickets.js";

type Shape = "Bracket" | "Oco" | "Spread";

/** Makes resting groups of one shape, each unlike the others. */
export async function groupsOf(
  shape: Shape,
  { sim, broker, account }: Started,
  { hints, capabilities }: Contract,
): Promise<(index: number) => never> {
  if (shape === "Bracket") return (index) => restingBracket(sim, index) as never;
  if (shape === "Spread") {
    const { resting } = await putSpreadAt(sim, broker);
    return (index) => resting(index + 1) as never;
  }
  await broker.placeOrder(account, fillingOrder(sim, "50"));
  await sim.clock.advance(CATCH_UP_MS);
  const hasStops = capabilities.orderTypes.includes("stop");
  return (index) => exitPair(sim, String(index + 1), hasStops).map((order) => hints.inOco?.(order) ?? order) as never;
}

const working = (sim: Sim): unknown[] => sim.orders.ledger.filter(isWorking);

function testShape(shape: Shape, contract: Contract): void {
  const [place, preview] = [`place${shape}`, `preview${shape}`] as const satisfies (keyof Verbs)[];
  describe.each(contract.scenariosWith(place))(`%s ${place}`, (_title, start) => {
    test("is found after a lost reply, is sent once under a key, and is all gone after cancelAllOrders", async () => {
      const started = await start();
      const { sim, broker, account, connect } = started;
      const group = await groupsOf(shape, started, contract);
      const result = await broker[place](account, group(0));
      const size = working(sim).length;
      sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
      for (const client of [broker, connect()]) {
        const found = await client[place](account, group(1), { idempotencyKey: "contract" });
        if (shape !== "Spread") expect([result, found]).toMatchObject([{ complete: true }, { complete: true }]);
      }
      expect([size > 0, working(sim).length, sim.orders.duplicates()]).toEqual([true, 2 * size, []]);

      const cancelled = await broker.cancelAllOrders(account);
      expect(cancelled.filter(({ status }) => status !== "cancelled")).toEqual([]);
      await sim.clock.advance(CATCH_UP_MS);
      expect(working(sim)).toEqual([]);
    });

    test("is described and previewed without trading, and guarded", async () => {
      // Three clients start at once, which one of them alone would pace.
      const started = await start({ sim: { limits: false } });
      const { sim, account, connect } = started;
      const group = await groupsOf(shape, started, contract);
      const [writes, reader] = [writesTo(sim).length, connect({ trading: false })];
      const approved = await reader.describe[shape.toLowerCase() as Lowercase<Shape>](account, group(0));
      expect(approved.orders.length).toBeGreaterThan(1);
      if (contract.has(preview))
        expect(await reader[preview](account, group(0))).toMatchObject({ warnings: expect.any(Array) });
      await expect(reader[place](account, group(0))).rejects.toMatchObject({ code: "trading_disabled" });
      await expect(connect({ guards: { maxValue: "1" } })[place](account, group(0))).rejects.toMatchObject({
        code: "order_blocked",
      });
      await expect(started.broker[place](account, group(1), { approved })).rejects.toMatchObject({
        code: "order_blocked",
      });
      expect(writesTo(sim)).toHaveLength(writes);
      await started.broker[place](account, group(0), { approved });
    });
  });
}

export function testGroups(contract: Contract): void {
  const { scenariosWith, fullestWith } = contract;
  for (const shape of ["Bracket", "Oco", "Spread"] as const) testShape(shape, contract);

  describe.each(scenariosWith("placeBracket"))("%s bracket", (_title, start) => {
    test.each([1.11, 0.69])("at %d of the price, one exit closes what the entry bought", async (share) => {
      const { sim, broker, account } = await start();
      const [symbol] = sim.symbols;
      const [before, bracket, beyond] = [heldOf(sim), restingBracket(sim), Number(priceAt(sim, share))];
      await broker.placeBracket(account, { ...bracket, entry: fillingOrder(sim, "4") });
      await sim.clock.advance(CATCH_UP_MS);
      expect(heldOf(sim)).toBe(before + 4);
      for (const last of [beyond, beyond]) sim.market.tick(symbol, last);
      await sim.clock.advance(CATCH_UP_MS);
      expect([heldOf(sim), sim.orders.ledger.filter(isWorking)]).toEqual([before, []]);
    });

    test("exits that are orders of their own name their entry and share a group", async () => {
      const { sim, broker, account, connect } = await start();
      const { legs } = await broker.placeBracket(account, restingBracket(sim));
      await sim.clock.advance(CATCH_UP_MS);
      const open = await connect().orders(account, { status: "open" }).all();
      const exits = legs
        .slice(1)
        .flatMap(({ id }): Order[] =>
          id === undefined || id === at(legs).id ? [] : [at(open.filter((order) => order.id === id))],
        );
      expect(open.map(({ id }) => id)).toContain(at(legs).id);
      expect(exits).toMatchObject(
        exits.map(() => ({ side: "sell", parentId: at(legs).id, groupId: exits[0]?.groupId ?? "a group" })),
      );
    });

    test("a refused exit is told of, and no entry is left without it in silence", async () => {
      const { sim, broker, account } = await start();
      // Where the exits are terms of the entry, a bracket is one order, and that is refused.
      await broker.placeBracket(account, restingBracket(sim));
      const whole = sim.orders.ledger.filter(isWorking);
      for (const { id } of whole) sim.orders.cancel(id);
      await sim.clock.advance(CATCH_UP_MS);
      sim.orders.rejectNext("Too near", { skip: whole.length - 1 });
      const result = await broker.placeBracket(account, restingBracket(sim)).catch(asResult);
      if (isBrokerError(result)) expect([result.code, working(sim)]).toEqual(["order_rejected", []]);
      else expect(result.complete).toBe(false);
    });
  });

  test.each(scenariosWith("placeOco"))("%s: when one of a pair fills, the other ends", async (_title, start) => {
    const started = await start();
    const { sim, broker, account } = started;
    const pair = (await groupsOf("Oco", started, contract))(3);
    const [before, { legs }] = [heldOf(sim), await broker.placeOco(account, pair)];
    sim.market.tick(sim.symbols[0], Number(priceAt(sim, 1.12)));
    await sim.clock.advance(CATCH_UP_MS);
    expect([legs.length, heldOf(sim), working(sim)]).toEqual([2, before - 4, []]);
  });

  test.each(fullestWith("placeSpread"))(
    "%s: a spread's credit is a credit, and it reads back with its legs",
    async (_title, start) => {
      const { sim, broker, account, connect } = await start();
      const { resting, higher, lower } = await putSpreadAt(sim, broker);
      const spread = resting(2);
      const { id } = await broker.placeSpread(account, spread);
      const credit = Number((spread.price as { credit: string }).credit);
      const truth = at(sim.orders.ledger);
      const sideOf = (strike: string): string =>
        at(truth.legs?.filter(({ instrument }) => instrument.option?.strike === Number(strike)) ?? []).side;
      expect([truth.netPrice, sideOf(higher.strike), sideOf(lower.strike)]).toEqual([-credit, "sell", "buy"]);
      await sim.clock.advance(CATCH_UP_MS);
      const read = at(ownOrders(sim, await connect().orders(account, { status: "open" }).all()));
      expect(read).toMatchObject({ id, netPrice: { credit: String(credit) }, legs: [{}, {}] });
      const { quantity } = spread;
      for (const [{ id: instrumentId }, side] of [
        [higher, "sell"],
        [lower, "buy"],
      ] as const)
        expect(read.legs).toContainEqual(expect.objectContaining({ instrumentId, side, quantity }));
    },
  );
}
