// Each kind of order that is listed reaches the broker as that kind, reads back as it, and outlasts a change.
import type { OrderKind } from "brokerline";
import { describe, expect, test } from "vitest";
import type { Contract } from "./subject.js";
import { asResult, at, CATCH_UP_MS, isBrokerError, writesTo } from "./support.js";
import { type AnyOrder, ordersOfKind } from "./tickets.js";

const KINDS: readonly OrderKind[] = [
  "trailing_stop",
  "on_open",
  "on_close",
  "good_till_date",
  "extended_hours",
  "fractional",
  "cash_amount",
];

/** The terms that the simulator's own record must have. It keeps extended hours in the broker's words. */
function truthOf({ trail, auction, goodTill, amount, quantity }: AnyOrder): object {
  const size = amount === undefined ? { quantity: Number(quantity) } : { amount: Number(amount) };
  const distance =
    trail && (trail.amount === undefined ? { percent: Number(trail.percent) } : { amount: Number(trail.amount) });
  return JSON.parse(JSON.stringify({ ...size, trail: distance, auction, goodTill }));
}

function shownOf({ type, trail, auction, goodTill, extendedHours, quantity }: AnyOrder): object {
  return JSON.parse(JSON.stringify({ type: trail && type, trail, auction, goodTill, extendedHours, quantity }));
}

export function testKinds({ capabilities, hints, has, fullestWith }: Contract): void {
  describe.each(fullestWith("placeOrder"))("%s", (_title, start) => {
    test("a kind of order that is not listed is refused before it is sent", async () => {
      const { sim, broker, account } = await start();
      for (const kind of KINDS.filter((each) => !capabilities.orderKinds.includes(each))) {
        const placing = broker.placeOrder(account, at(ordersOfKind(sim)[kind]));
        await expect(placing, kind).rejects.toMatchObject({ code: "order_invalid", details: { kind } });
      }
      expect(writesTo(sim)).toEqual([]);
    });

    test.each(capabilities.orderKinds)(
      "%s is held by the broker, found after a lost reply, and kept by a change",
      async (kind) => {
        const { sim, broker, account, connect } = await start();
        let taken = 0;
        for (const form of ordersOfKind(sim)[kind]) {
          const order = { ...form, ...(await hints.termsOfKind?.(kind, sim)) };
          const [writes, known] = [writesTo(sim).length, sim.orders.ledger.length];
          const withdraw = sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
          const placed = await broker.placeOrder(account, order).catch(asResult);
          withdraw();
          if (isBrokerError(placed)) {
            expect([placed.code, writesTo(sim).length], placed.message).toEqual(["order_invalid", writes]);
            continue;
          }
          taken++;
          expect(sim.orders.ledger.slice(known)).toMatchObject([truthOf(order)]);
          await sim.clock.advance(CATCH_UP_MS);
          const read = await connect().orders(account).all();
          const shown = at(read.filter(({ id }) => id === placed.id));
          expect(shown).toMatchObject(shownOf(order));
          if (!has("modifyOrder") || shown.status === "filled" || order.quantity === undefined) continue;

          const quantity = String(Number(order.quantity) + 1);
          const changed = await connect().modifyOrder(account, placed.id, { quantity }).catch(asResult);
          if (isBrokerError(changed)) expect(changed.code, changed.message).toBe("order_invalid");
          else {
            await sim.clock.advance(CATCH_UP_MS);
            expect(at(sim.orders.ledger, -1)).toMatchObject(truthOf({ ...order, quantity, amount: undefined }));
            expect(await connect().orders(account).all()).toContainEqual(
              expect.objectContaining({ ...shownOf(order), id: changed.id, quantity }),
            );
          }
        }
        expect(taken).toBeGreaterThan(0);
      },
    );
  });
}
