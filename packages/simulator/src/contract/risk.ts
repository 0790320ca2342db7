// A cancellation must get through, and a change must never trade more than was asked for.
import { describe, expect, test } from "vitest";
import { isWorking } from "../kit/trading/order.js";
import type { Contract } from "./subject.js";
import { asResult, at, CATCH_UP_MS, isBrokerError, lowerPrice, restingOrder } from "./support.js";

/** `target`, whose every method fails while `isDown()`. */
function failing<Target extends object>(target: Target, isDown: () => boolean): Target {
  return new Proxy(target, {
    get(_target, key) {
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== "function") return member;
      return (...args: unknown[]) => (isDown() ? Promise.reject(new Error("It is down")) : member.apply(target, args));
    },
  });
}

export function testRisk({ fullestWith }: Contract): void {
  describe.each(fullestWith("cancelOrder"))("%s cancelOrder", (_title, start) => {
    test("gets through while the store is down", async () => {
      const { sim, account, connect } = await start();
      let isDown = false;
      const broker = connect({ store: failing(sim.options.store, () => isDown) });
      const { id } = await broker.placeOrder(account, restingOrder(sim));
      isDown = true;
      await sim.clock.advance(10_000);
      await broker.cancelOrder(account, id, { idempotencyKey: "out" });
      expect(sim.orders.ledger).toMatchObject([{ status: "cancelled" }]);
    });

    test("takes every order that was entered elsewhere, whatever its terms", async () => {
      const { sim, broker } = await start();
      for (const { id: account } of sim.accounts) {
        for (const { id } of await broker.orders(account, { status: "open" }).all())
          await broker.cancelOrder(account, id);
      }
      expect(sim.orders.elsewhere.filter(isWorking)).toEqual([]);
    });
  });

  test.each(fullestWith("modifyOrder"))(
    "%s changes the price of a partly filled order without adding to it, or refuses",
    async (_title, start) => {
      const { sim, broker, account } = await start();
      const order = restingOrder(sim, 9);
      const { id } = await broker.placeOrder(account, order);
      sim.orders.fill(at(sim.orders.ledger).id, { quantity: 4 });
      await sim.clock.advance(CATCH_UP_MS);
      const result = await broker.modifyOrder(account, id, { limitPrice: lowerPrice(order) }).catch(asResult);
      if (isBrokerError(result)) expect(result.code, result.message).toBe("order_invalid");
      const left = sim.orders.ledger.filter(isWorking).map(({ quantity, filledQuantity }) => quantity - filledQuantity);
      expect(left).toEqual([6]);
    },
  );
}
