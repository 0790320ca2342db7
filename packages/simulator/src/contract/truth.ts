// What the verbs give for every account, against what the simulator knows that account to hold.
import type { Position, Transaction } from "brokerline";
import { assert, describe, expect, test } from "vitest";
import { DAY } from "../kit/time/units.js";
import type { Instrument } from "../kit/trading/instrument.js";
import type { Transaction as Booking } from "../kit/trading/ledger.js";
import { isWorking, type Order } from "../kit/trading/order.js";
import type { Contract, Sim } from "./subject.js";
import { asResult, at } from "./support.js";

const sorted = (numbers: readonly unknown[]): number[] => numbers.map(Number).sort((a, b) => a - b);
const underlyingOf = ({ option, future }: Instrument): string | undefined => option?.underlying.symbol ?? future?.root;
const signed = ({ type, quantity }: Booking): number => (type === "sell" ? -quantity : quantity);

export function testTruth({ hints, has, scenariosWith }: Contract): void {
  test.each(scenariosWith())("%s lists every account once", async (_title, start) => {
    const { sim, broker } = await start();
    const ids = (await broker.accounts()).map(({ id }) => id);
    expect(ids).toEqual(expect.arrayContaining(sim.accounts.map(({ id }) => id)));
    expect(new Set(ids).size).toBe(ids.length);
  });

  describe.each(scenariosWith("positions"))("%s", (_title, start) => {
    test("each account has its own positions, and each row says what it is", async () => {
      const { sim, broker } = await start();
      for (const { id, positions: truth } of sim.accounts) {
        const positions = await broker.positions(id).all();
        expect(sorted(positions.map(({ quantity }) => quantity))).toEqual(
          sorted(truth.map(({ quantity }) => quantity)),
        );
        for (const { instrument, quantity, value, unrealized } of truth) {
          const alike = positions.filter((position) => Number(position.quantity) === quantity);
          const quote = hints.valuesAtClosingPrice ? sim.market.quote(instrument.symbol) : undefined;
          const spread = quote ? (value / quote.last) * (quote[quantity > 0 ? "bid" : "ask"] - quote.last) : 0;
          const worth = (instrument.isMargined ? [value, unrealized] : [value]).map((each) => each + spread);
          const isWorth = ({ marketValue, currency }: Position): boolean =>
            worth.some(
              (each) =>
                Math.abs(
                  Number(marketValue) - each * sim.market.rate(instrument.currency, currency ?? sim.account.currency),
                ) < 0.02,
            );
          const row = alike.find((position) => position.marketValue === undefined || isWorth(position));
          assert(row, `${instrument.symbol} is worth ${value}, not ${alike[0]?.marketValue}`);
          expect(row.accountId).toBe(id);
          if (row.marketValue !== undefined) expect(row.currency, row.symbol).toMatch(/^[A-Z]{3}$/);
          if (underlyingOf(instrument) === undefined || alike.length > 1) continue;
          expect([row.assetClass, row.symbol === underlyingOf(instrument)]).toEqual([instrument.kind, false]);
        }
      }
    });

    test.runIf(has("quotes"))(
      "a share, an option or a future that is held can be quoted as the position names it",
      async () => {
        const { broker, account } = await start();
        const isQuoted = ({ assetClass = "stock" }: Position): boolean =>
          ["stock", "option", "future"].includes(assetClass);
        const positions = (await broker.positions(account).all()).filter(isQuoted);
        const quotes = await broker.quotes(positions.map(({ symbol, instrumentId: id }) => (id ? { id } : symbol)));
        const ratios = quotes.map(
          ({ last, bid }, index) => Number(last ?? bid) / Number(positions[index]?.marketPrice ?? last ?? bid),
        );
        expect(ratios.filter((ratio) => !(Math.abs(ratio - 1) < 0.05))).toEqual([]);
      },
    );

    test.runIf(has("balances"))("cash is cash: a loan is negative, and each currency stands once", async () => {
      const { sim, broker } = await start();
      for (const truth of sim.accounts) {
        const balances = await broker.balances(truth.id);
        expect(new Set(balances.map(({ currency }) => currency)).size).toBe(balances.length);
        expect(new Set(balances.map(({ accountId }) => accountId))).toEqual(new Set([truth.id]));
        const nonZero = (entries: [string, number][]): object =>
          Object.fromEntries(entries.filter(([, amount]) => amount));
        expect(nonZero(balances.map(({ currency, cash }) => [currency, Number(cash ?? 0)]))).toEqual(
          nonZero(Object.entries(truth.cash)),
        );
      }
    });
  });

  describe.each(scenariosWith("transactions"))("%s transactions", (_title, start) => {
    test("each account has its own trades, once each, and none that is void", async () => {
      const { sim, broker } = await start({ sim: { historyDays: 5 } });
      const from = new Date(sim.clock.now() - 5.5 * DAY);
      for (const { id, transactions: all } of sim.accounts) {
        const rows = await broker.transactions(id, { from }).all();
        expect(rows.filter(({ accountId }) => accountId !== id)).toEqual([]);
        expect(rows.filter(({ amount, currency }) => amount !== undefined && currency === undefined)).toEqual([]);
        if (hints.listsClosedTrades) continue;

        const truth = all.filter(({ type }) => type !== "dividend");
        const trades = rows.filter(({ type }) => type === "trade");
        expect(sorted(trades.map(({ quantity }) => quantity))).toEqual(sorted(truth.map(signed)));
        for (const trade of truth.filter(({ instrument }) => underlyingOf(instrument))) {
          const alike = trades.filter(
            (row) => Number(row.quantity) === signed(trade) && Number(row.price) === trade.price,
          );
          expect(alike.map(({ symbol }) => symbol === underlyingOf(trade.instrument))).toContain(false);
          // Some brokers book the commission apart from the trade.
          const isCash = ({ amount }: Transaction): boolean =>
            Math.abs(Number(amount ?? trade.amount) - trade.amount) <= trade.commission + 0.01;
          expect(alike.some(isCash), `${trade.instrument.symbol} moved ${trade.amount}`).toBe(true);
        }
      }
    });

    test("without a range, none is older than 30 days and the last days' are there", async () => {
      const { sim, broker, account } = await start({ sim: { transactions: 120, historyDays: 40 } });
      const [now, rows] = [sim.clock.now(), await broker.transactions(account).all()];
      expect(rows.filter(({ time }) => +time < now - 30 * DAY)).toEqual([]);
      const from = new Date(now - 4 * DAY);
      const recent = await broker.transactions(account, { from }).all();
      const terms = ({ raw: _raw, ...row }: Transaction): object => row;
      expect(rows.filter(({ time }) => time >= from).map(terms)).toEqual(recent.map(terms));
      expect(recent.length).toBeGreaterThan(0);
    });

    test("a range beyond the broker's reach is whole or an error, never short", async () => {
      const { sim, broker, account } = await start({ sim: { transactions: 60, historyDays: 400 } });
      const from = new Date(sim.clock.now() - 401 * DAY);
      const rows = await broker.transactions(account, { from }).all().catch(asResult);
      if (rows instanceof Error) return expect(rows.code).toMatch(/^(invalid_argument|incomplete_list)$/);
      expect(+at(rows).time - +from).toBeLessThan(60 * DAY);
      if (hints.listsClosedTrades) return;
      const trades = sim.account.transactions.filter(({ type }) => type !== "dividend");
      expect(rows.filter(({ type }) => type === "trade")).toHaveLength(trades.length);
    });
  });

  describe.each(scenariosWith("orders", "placeOrder"))("%s orders", (_title, start) => {
    const ofAccount = (sim: Sim, id: string): Order[] =>
      sim.orders.elsewhere.filter(({ accountId = sim.accountId }) => accountId === id);

    test("those entered elsewhere are in their own account's book", async () => {
      const { sim, broker } = await start();
      for (const { id } of sim.accounts) {
        const open = await broker.orders(id, { status: "open" }).all();
        const truth = ofAccount(sim, id).filter(isWorking);
        expect(sorted(open.filter(({ side }) => side).map(({ quantity }) => quantity))).toEqual(
          sorted(truth.map(({ quantity }) => quantity)),
        );
      }
    });

    test("a change of price to one of them keeps its other terms, or is refused with nothing sent", async () => {
      const { sim, broker, account } = await start();
      const open = await broker.orders(account, { status: "open" }).all();
      const changeable = has("modifyOrder") ? open.filter(({ limitPrice }) => limitPrice) : [];
      const terms = ({ instrument, side, type, quantity, stopPrice, timeInForce }: Order): string =>
        JSON.stringify([instrument.id, side, type, quantity, stopPrice, timeInForce]);
      const book = (): string[] => [...sim.orders.elsewhere, ...sim.orders.ledger].filter(isWorking).map(terms).sort();
      const before = book();
      for (const { id, limitPrice, side } of changeable) {
        const further = String(
          side === "sell" ? Math.floor(Number(limitPrice)) + 1 : Math.max(1, Math.ceil(Number(limitPrice)) - 1),
        );
        const result = await broker.modifyOrder(account, id, { limitPrice: further }).catch(asResult);
        if (result instanceof Error) expect(result.code, result.message).toBe("order_invalid");
      }
      await sim.clock.advance(30_000);
      expect(book()).toEqual(before);
    });
  });
}
