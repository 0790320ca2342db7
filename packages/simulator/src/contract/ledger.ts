// Transactions add up to the change in cash, and positions to a value.
import { expect, test } from "vitest";
import { DAY } from "../kit/time/units.js";
import type { Contract } from "./subject.js";
import { CATCH_UP_MS } from "./support.js";
import { fillingOrder } from "./tickets.js";

function inCents(amounts: Iterable<readonly [currency: string, amount: number]>): Record<string, number> {
  const sums: Record<string, number> = {};
  for (const [currency, amount] of amounts) sums[currency] = (sums[currency] ?? 0) + amount;
  const cents = Object.entries(sums).map(([currency, sum]) => [currency, Math.round(sum * 100)] as const);
  return Object.fromEntries(cents.filter(([, sum]) => sum !== 0));
}

export function testLedger({ capabilities, hints, has, fullestWith }: Contract): void {
  test.each(hints.lacksCashHistory ? [] : fullestWith("transactions"))(
    "%s: a range's transactions sum to the change in cash, in each currency",
    async (_title, start) => {
      const { sim, broker } = await start();
      const reach = (broker.capabilities ?? capabilities).historyDays.transactions;
      const spans = [...new Set([5, 200, 1200].map((days) => Math.min(days, (reach ?? days + 1) - 1)))];
      if (has("placeOrder")) await broker.placeOrder(sim.accountId, fillingOrder(sim, "3"));
      await sim.clock.advance(hints.booksAfterMs ?? CATCH_UP_MS);
      for (const account of sim.accounts) {
        for (const days of spans) {
          // Many brokers date a row by its day alone, so the range starts where no entry is near.
          let from = sim.clock.now() - days * DAY;
          const isNear = ({ time }: { time: number }): boolean => Math.abs(time - from) < DAY;
          while (account.ledger.some(isNear) && sim.clock.now() - from < (reach ?? 9999) * DAY - DAY) from -= DAY;
          const rows = await broker.transactions(account.id, { from: new Date(from) }).all();
          expect(rows.filter(({ kind, amount, currency }) => !kind || amount === undefined || !currency)).toEqual([]);
          expect(
            inCents(rows.map(({ currency = "", amount }) => [currency, Number(amount)])),
            `${account.id}, ${days} days`,
          ).toEqual(inCents(Object.entries(account.cashChange({ from }))));
          const ids = rows.flatMap(({ id }) => id ?? []);
          expect(new Set(ids).size).toBe(ids.length);
          const told = new Set(rows.map(({ kind }) => kind));
          expect(
            account.ledger.filter(({ time, kind }) => time >= from && !told.has(kind)).map(({ kind }) => kind),
          ).toEqual([]);
        }
      }
    },
  );
}
