import { describe, expect, test } from "vitest";
import type { Contract, Sim } from "./subject.js";
import { lowerPrice, ownOrders, restingOrder, writesTo } from "./support.js";

const working = (sim: Sim): unknown[] => sim.orders.ledger.filter(({ status }) => status === "open");

export function testOrders({ scenariosWith }: Contract): void {
  describe.each(scenariosWith("placeOrder"))("%s placeOrder", (_title, start) => {
    test("places once, and the book shows the same order", async () => {
      const { sim, broker, account } = await start();
      const order = restingOrder(sim);
      const placed = await broker.placeOrder(account, order);
      expect(placed).toMatchObject({ ...order, id: expect.any(String), accountId: account });
      expect(sim.orders.ledger).toMatchObject([{ side: "buy", quantity: 1, limitPrice: Number(order.limitPrice) }]);
      await sim.clock.advance(5000);
      expect(ownOrders(sim, await broker.orders(account, { status: "open" }).all())).toMatchObject([
        { ...order, id: placed.id, status: "open" },
      ]);
    });

    test.each([
      ["trading_disabled", { trading: false }],
      ["order_blocked", { guards: { maxValue: "1" } }],
      ["order_blocked", { guards: { allowedSymbols: ["OTHER"] } }],
    ])("%s: under %j no write leaves", async (code, client) => {
      const { sim, broker, account } = await start({ client });
      await expect(broker.placeOrder(account, restingOrder(sim))).rejects.toMatchObject({ code });
      expect(writesTo(sim)).toEqual([]);
    });

    test("a rejection is thrown as one, with the broker's reason", async () => {
      const { sim, broker, account } = await start();
      sim.orders.rejectNext("Not today");
      await expect(broker.placeOrder(account, restingOrder(sim))).rejects.toMatchObject({
        code: "order_rejected",
        message: expect.stringContaining("Not today"),
      });
    });

    test.each(["reset", "stall", "status", "html", "truncate"] as const)(
      "after a %s in place of the reply, the order is found",
      async (kind) => {
        const { sim, broker, account } = await start();
        sim.faults.inject({ kind, when: "after", match: ({ effect }) => effect === "write" });
        expect(await broker.placeOrder(account, restingOrder(sim))).toMatchObject({ id: expect.any(String) });
        expect([sim.counters.faults, sim.orders.ledger.length]).toEqual([1, 1]);
      },
    );

    test("an order that was lost on the way is not sent again, nor taken for an earlier one like it", async () => {
      const { sim, broker, account } = await start();
      await broker.placeOrder(account, restingOrder(sim));
      sim.faults.inject({ kind: "reset", effect: "write" });
      await expect(broker.placeOrder(account, restingOrder(sim))).rejects.toMatchObject({
        code: "order_outcome_unknown",
      });
      expect(sim.orders.ledger).toHaveLength(1);
    });

    test("a session that expires just before the order is renewed, and the order goes out once", async () => {
      const { sim, broker, account } = await start();
      await broker.accounts();
      sim.expireSession();
      await broker.placeOrder(account, restingOrder(sim));
      expect(sim.orders.ledger).toHaveLength(1);
    });
  });

  test.each(scenariosWith("previewOrder"))(
    "%s previews with trading off, and places nothing",
    async (_title, start) => {
      const { sim, broker, account } = await start({ client: { trading: false } });
      expect(await broker.previewOrder(account, restingOrder(sim))).toMatchObject({
        warnings: expect.any(Array),
        raw: expect.anything(),
      });
      expect(working(sim)).toEqual([]);
    },
  );

  test.each(scenariosWith("modifyOrder"))("%s changes a price and keeps the rest", async (_title, start) => {
    const { sim, broker, account } = await start();
    const order = restingOrder(sim, 2);
    const { id } = await broker.placeOrder(account, order);
    const limitPrice = lowerPrice(order);
    expect(await broker.modifyOrder(account, id, { limitPrice })).toMatchObject({ ...order, limitPrice });
    expect(working(sim)).toMatchObject([{ quantity: 3, limitPrice: Number(limitPrice) }]);
  });

  test.each(scenariosWith("cancelOrder"))(
    "%s cancels the one order named, and no blank or special id",
    async (_title, start) => {
      const { sim, broker, account } = await start();
      const { id } = await broker.placeOrder(account, restingOrder(sim));
      await broker.placeOrder(account, restingOrder(sim, 1));
      for (const special of ["", " ", "-1", "*", "..", `${id},${id}`, undefined]) {
        await expect(broker.cancelOrder(account, special as string)).rejects.toMatchObject({
          code: "invalid_argument",
        });
      }
      expect(await broker.cancelOrder(account, id)).toMatchObject({ orderId: id });
      await sim.clock.advance(5000);
      expect(working(sim)).toMatchObject([{ quantity: 2 }]);
    },
  );
}
