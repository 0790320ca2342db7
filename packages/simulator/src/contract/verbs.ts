// What the manual's table of verbs promises, where no other suite has a case for it.
import type { CandleInterval, Order } from "brokerline";
import { describe, expect, test } from "vitest";
import { DAY, HOUR, MINUTE } from "../kit/time/units.js";
import type { Contract } from "./subject.js";
import { asResult, at, CATCH_UP_MS, isBrokerError, ownOrders, restingOrder } from "./support.js";

/** The shortest time from one candle to the next. */
const SPANS: Record<CandleInterval, number> = {
  ...{ "1m": MINUTE, "5m": 5 * MINUTE, "15m": 15 * MINUTE, "30m": 30 * MINUTE, "1h": HOUR, "4h": 4 * HOUR },
  ...{ "1d": DAY, "1w": 7 * DAY, "1mo": 28 * DAY },
};
const UNKNOWN = /^(not_found|invalid_argument)$/;

export function testVerbs({ capabilities, has, scenariosWith, fullestWith }: Contract): void {
  describe.each(fullestWith())("%s", (_title, start) => {
    test.runIf(capabilities.demo)("accounts say whether they are for paper trading", async () => {
      for (const environment of ["live", "demo"]) {
        const { broker } = await start({ sim: { environment }, client: { environment } });
        const accounts = await broker.accounts();
        expect(new Set(accounts.map((account) => account.environment))).toEqual(new Set([environment]));
      }
    });

    test("a log-out is known to the next client", async () => {
      const { broker, connect } = await start();
      await broker.connect();
      await broker.logout();
      expect(await connect().session.status()).not.toMatchObject({ state: "active" });
    });
  });

  describe.each(scenariosWith("orders", "placeOrder"))("%s book", (_title, start) => {
    test("has working orders and today's finished ones, and `open` keeps those that can still fill", async () => {
      const { sim, broker, account } = await start();
      for (const index of [0, 1, 2]) await broker.placeOrder(account, restingOrder(sim, index));
      sim.orders.fill(at(sim.orders.ledger, 1).id);
      sim.orders.cancel(at(sim.orders.ledger, 2).id);
      await sim.clock.advance(CATCH_UP_MS);
      const { symbol } = restingOrder(sim);
      const statesOf = (orders: readonly Order[]): string[] =>
        ownOrders(sim, orders)
          .filter((order) => order.symbol === symbol && Number(order.quantity) <= 3)
          .map(({ quantity, status }) => `${quantity} ${status}`)
          .sort();
      expect(statesOf(await broker.orders(account).all())).toEqual(["1 open", "2 filled", "3 cancelled"]);
      expect(statesOf(await broker.orders(account, { status: "open" }).all())).toEqual(["1 open"]);
    });
  });

  describe.each(scenariosWith("transactions"))("%s transactions", (_title, start) => {
    const reach = capabilities.historyDays.transactions;
    test.runIf(reach !== 0)("by default cover 30 days, or as many as the broker keeps", async () => {
      const { sim, broker, account } = await start({ sim: { transactions: 160, historyDays: 40 } });
      const from = new Date(sim.clock.now() - (Math.min(reach ?? 30, 30) - 1) * DAY);
      const byDefault = (await broker.transactions(account).all()).filter(({ time }) => time >= from);
      const inRange = await broker.transactions(account, { from }).all();
      expect(byDefault.map(({ time }) => time)).toEqual(inRange.map(({ time }) => time));
      expect(Number(at(byDefault).time) - Number(from)).toBeLessThan(4 * DAY);
    });
  });

  describe.each(fullestWith("search", "quotes"))("%s", (_title, start) => {
    test("every verb takes what search finds in place of a symbol", async () => {
      const { sim, broker, account } = await start();
      const { symbol, ...terms } = restingOrder(sim);
      const { instrumentId } = at(await broker.quotes([symbol]));
      const instrument = at((await broker.search(symbol)).filter(({ id }) => id === instrumentId));
      expect(await broker.quotes([instrument, symbol, instrument])).toMatchObject(Array(3).fill({ instrumentId }));
      if (has("candles")) {
        const range = { from: new Date(sim.clock.now() - 20 * DAY), to: new Date(sim.clock.now() - DAY) };
        const candles = await broker.candles(instrument, range).all();
        expect(at(candles).close).toBe(at(await broker.candles(symbol, range).all()).close);
      }
      if (has("optionChain")) at((await broker.optionChain(instrument, { strikes: 1 })).contracts);
      if (!has("placeOrder")) return;
      await broker.placeOrder(account, { ...terms, symbol: instrument.symbol, instrumentId: instrument.id });
      expect(at(sim.orders.ledger).instrument).toBe(sim.market.quote(symbol).instrument);
    });

    test("a quote has its currency", async () => {
      const { sim, broker } = await start();
      const [symbol] = sim.symbols;
      expect(at(await broker.quotes([symbol])).currency).toBe(sim.market.quote(symbol).instrument.currency);
    });
  });

  describe.each(fullestWith("candles"))("%s candles", (_title, start) => {
    test("each interval is refused, or by default spans 200 of its length, oldest first", async () => {
      const { sim, broker } = await start({ sim: { check: false } });
      for (const [interval, span] of Object.entries(SPANS) as [CandleInterval, number][]) {
        const candles = await broker.candles(sim.symbols[0], { interval }).all().catch(asResult);
        if (isBrokerError(candles)) {
          expect([interval === "1d", candles.code], candles.message).toEqual([false, "invalid_argument"]);
          continue;
        }
        const range = { from: sim.clock.now() - 200 * span, to: sim.clock.now(), step: span };
        // The market can have been closed for all of that time.
        if (candles.length === 0 && sim.market.candles(sim.symbols[0], range).length === 0) continue;
        const times = candles.map(({ time }) => Number(time));
        const steps = times.slice(1).map((time, index) => time - (times[index] as number));
        // The usual step, since a day's first candle can be short and the market closes.
        const usual = at(
          steps.sort((a, b) => a - b),
          steps.length >> 2,
        );
        expect([at(steps) > 0, usual >= span && usual < span * 1.2], `${interval}: ${usual}`).toEqual([true, true]);
        // A month is up to 31 days.
        expect(range.to - at(times), interval).toBeLessThanOrEqual(200 * span * (interval === "1mo" ? 31 / 28 : 1));
      }
    });

    test("an unknown symbol is an error, not an empty list", async () => {
      const { broker } = await start();
      await expect(broker.candles("ZZQXJW").all()).rejects.toHaveProperty("code", expect.stringMatching(UNKNOWN));
    });
  });

  describe.each(scenariosWith("optionChain"))("%s optionChain", (_title, start) => {
    test("has the earliest expiry that is listed and the strikes nearest the price, or is an error", async () => {
      const { sim, broker } = await start();
      const { instrument, last } = sim.market.quote(sim.symbols[0]);
      const { contracts } = await broker.optionChain(sim.symbols[0], { strikes: 3 });
      const listed = sim.market.instruments.flatMap(({ option }) => (option?.underlying === instrument ? option : []));
      const today = new Date(sim.clock.now()).toISOString().slice(0, 10);
      const earliest = at(listed.flatMap(({ expiry }) => (expiry >= today ? expiry : [])).sort());
      expect(new Set(contracts.map(({ expiry }) => expiry))).toEqual(new Set([earliest]));
      const distances = (strikes: readonly number[]): number[] =>
        [...new Set(strikes)].map((strike) => Math.abs(strike - last)).sort((a, b) => a - b);
      expect(distances(contracts.map(({ strike }) => Number(strike)))).toEqual(
        distances(listed.filter(({ expiry }) => expiry === earliest).map(({ strike }) => strike)).slice(0, 3),
      );
      await expect(broker.optionChain("ZZQXJW")).rejects.toHaveProperty("code", expect.stringMatching(UNKNOWN));
    });
  });
}
