// Transactions add up to the change in cash, and positions to a value.
import { expect, test } from "vitest";
import { DAY } from "../kit/time/units.js";
import type { Contract } from "./subject.js";
import { CATCH_UP_MS } from "./support.js";
import { fillingOrder } from "./tickets.js";

interface Cash extends Partial<Record<"amount" | "fee", string | number | undefined>> {
  readonly currency?: string | undefined;
}

function inCents(amounts: Iterable<readonly [currency: string, amount: number]>): Record<string, number> {
  const sums: Record<string, number> = {};
  for (const [unit, amount] of amounts) {
    // A row is in the currency of its price, which in London is pence.
    const [currency, scale] = unit === "GBX" ? ["GBP", 0.01] : [unit, 1];
    sums[currency] = (sums[currency] ?? 0) + amount * scale;
  }
  const cents = Object.entries(sums).map(([currency, sum]) => [currency, Math.round(sum * 100)] as const);
  return Object.fromEntries(cents.filter(([, sum]) => sum !== 0));
}

export function testLedger({ capabilities, hints, has, fullestWith }: Contract): void {
  test.each(fullestWith("transactions"))(
    "%s: a range's transactions sum to the change in cash, or are its trades where they say so",
    async (_title, start) => {
      const { sim, broker } = await start();
      const { historyDays, tradesOnlyHistory } = broker.capabilities ?? capabilities;
      const reach = historyDays.transactions;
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
          const entries = account.ledger.filter(
            ({ time, kind }) => time >= from && (kind === "trade" || !tradesOnlyHistory),
          );
          // A broker that lists only trades may not tell their charges, so those are compared without.
          const cashOf = ({ currency = "", amount, fee = 0 }: Cash): [string, number] => [
            currency,
            Number(amount) + (tradesOnlyHistory ? Number(fee) : 0),
          ];
          expect(inCents(rows.map(cashOf)), `${account.id}, ${days} days`).toEqual(
            inCents(tradesOnlyHistory ? entries.map(cashOf) : Object.entries(account.cashChange({ from }))),
          );
          const ids = rows.flatMap(({ id }) => id ?? []);
          expect(new Set(ids).size).toBe(ids.length);
          const told = new Set(rows.map(({ kind }) => kind));
          expect(entries.map(({ kind }) => kind).filter((kind) => !told.has(kind))).toEqual([]);
        }
      }
    },
  );
}
