import type { Candle } from "brokerline";
import { describe, expect, test } from "vitest";
import { DAY, MINUTE } from "../kit/time/units.js";
import type { Contract, Sim } from "./subject.js";
import { at, decimal } from "./support.js";

const STEPS = { "1m": MINUTE, "5m": 5 * MINUTE, "1d": DAY };

interface Span {
  readonly interval: keyof typeof STEPS;
  readonly from: Date;
}

export function testMarket({ scenariosWith }: Contract): void {
  describe.each(scenariosWith("search", "quotes"))("%s search", (_title, start) => {
    test("finds instruments that the other verbs take, and nothing for nonsense", async () => {
      const { sim, broker } = await start();
      const [symbol] = sim.symbols;
      const found = await broker.search(symbol);
      expect(found).toContainEqual(expect.objectContaining({ id: expect.any(String), symbol: expect.any(String) }));
      expect(await broker.quotes(found.slice(0, 1))).toMatchObject([{ symbol: expect.any(String) }]);
      expect(await broker.search("ZZQXJW")).toEqual([]);
    });
  });

  describe.each(scenariosWith("quotes"))("%s quotes", (_title, start) => {
    test("come in the order asked, at the market's prices", async () => {
      const { sim, broker } = await start();
      const symbols = sim.symbols.slice(0, 3).reverse();
      const quotes = await broker.quotes(symbols);
      expect(quotes.map(({ symbol }) => symbol)).toEqual(symbols);
      for (const [index, { last, bid }] of quotes.entries()) {
        const truth = sim.market.quote(at(symbols, index));
        expect(Number(last ?? bid)).toBe(last === undefined ? truth.bid : truth.last);
      }
      expect(await broker.quotes([])).toEqual([]);
    });

    test("an unknown symbol is an error, not a shorter list", async () => {
      const { sim, broker } = await start();
      const error = await broker.quotes([sim.symbols[0], "ZZQXJW"]).catch((thrown) => thrown);
      expect(error.code).toMatch(/^(not_found|invalid_argument)$/);
    });

    test("a symbol of any shape is quoted, or its error shows a spelling that works for each listing", async () => {
      const { sim, broker } = await start({ sim: { positions: 0 }, client: { preferredExchanges: undefined } });
      const stocks = sim.market.instruments.filter(({ kind }) => kind === "stock" || kind === "crypto");
      for (const symbol of new Set(stocks.map((stock) => stock.symbol))) {
        const result = await broker.quotes([symbol]).catch((error) => error);
        if (result.code !== "ambiguous_symbol") {
          expect(result, symbol).toHaveLength(1);
          continue;
        }
        const spellings = [...result.message.matchAll(/"([^"]+@[^"]+)"/g)].map(([, spelling = ""]) => spelling);
        const quotes = await broker.quotes(spellings);
        expect(quotes.map(({ instrumentId }) => instrumentId)).toEqual(
          result.details.candidates.map(({ id }: { id: string }) => id),
        );
      }
    });
  });

  describe.each(scenariosWith("candles"))("%s candles", (_title, start) => {
    /** Compares by closes, since brokers stamp a day's candle differently. For that reason one may differ at each end. */
    function expectWhole(candles: Candle[], sim: Sim, symbol: string, { interval, from }: Span): void {
      const truth = sim.market.candles(symbol, { from: +from, to: sim.clock.now(), step: STEPS[interval] });
      // Intraday history can be 15 minutes behind.
      const inner = truth.slice(1).filter(({ time }) => time < sim.clock.now() - STEPS[interval] - 15 * MINUTE);
      const closes = candles.map(({ close }) => Number(close));
      const first =
        [0, 1, 2].find((index) => closes[index] === inner[0]?.close && closes[index + 1] === inner[1]?.close) ?? NaN;
      expect(closes.slice(first, first + inner.length)).toEqual(inner.map(({ close }) => close));
      expect(candles.length).toBeLessThanOrEqual(truth.length + 1);
      expect(candles.filter(({ time }, index) => time < from || +time <= Number(candles[index - 1]?.time))).toEqual([]);
    }

    test("three years of days are whole and in order, although the session expires on the way", async () => {
      const { sim, broker } = await start();
      const range: Span = { interval: "1d", from: new Date(sim.clock.now() - 1100 * DAY) };
      sim.faults.inject({ kind: "expire", effect: "read", skip: 1 });
      const candles = await broker.candles(sim.symbols[0], range).all();
      expectWhole(candles, sim, sim.symbols[0], range);
      expect(candles[0]).toMatchObject({ open: decimal, high: decimal, low: decimal, close: decimal });
    });

    test.each([
      ["1m", 5],
      ["5m", 20],
    ] as const)("%s candles are whole over %i days, across nights, weekends and pages", async (interval, days) => {
      const { sim, broker } = await start({ sim: { check: false } });
      const range: Span = { interval, from: new Date(sim.clock.now() - days * DAY) };
      expectWhole(await broker.candles(sim.symbols[0], range).all(), sim, sim.symbols[0], range);
    });

    test("a range that reaches before a listing gives all the history that there is", async () => {
      const { sim, broker } = await start();
      const young = sim.market.instruments.find(({ listedAt, kind }) => listedAt !== undefined && kind === "stock");
      const symbol = young?.symbol ?? sim.symbols[0];
      const range: Span = { interval: "1d", from: new Date(sim.clock.now() - 700 * DAY) };
      expectWhole(await broker.candles(symbol, range).all(), sim, symbol, range);
    });

    test("by default they span 200 days; a range holds its start and not its end", async () => {
      const { sim, broker } = await start();
      const [symbol] = sim.symbols;
      const candles = await broker.candles(symbol).all();
      expectWhole(candles, sim, symbol, { interval: "1d", from: new Date(sim.clock.now() - 200 * DAY) });
      const part = await broker.candles(symbol, { from: at(candles, 20).time, to: at(candles, 60).time }).all();
      const terms = ({ raw: _raw, ...candle }: Candle): object => candle;
      expect(part.map(terms)).toEqual(candles.slice(20, 60).map(terms));
    });
  });

  describe.each(scenariosWith("optionChain"))("%s optionChain", (_title, start) => {
    test("gives the nearest expiry around the price, or the one that is named", async () => {
      const { sim, broker } = await start();
      const [symbol] = sim.symbols;
      const { contracts, expiries } = await broker.optionChain(symbol, { strikes: 2 });
      const rights = ["call", "put", "call", "put"];
      expect(contracts).toMatchObject(
        rights.map((right) => ({ right, expiry: expiries[0], strike: decimal, id: expect.any(String) })),
      );
      expect(Math.abs(Number(at(contracts).strike) / sim.market.quote(symbol).last - 1)).toBeLessThan(0.1);
      const later = await broker.optionChain(symbol, { expiry: expiries.at(-1), strikes: 1 });
      expect(later.contracts.map(({ expiry }) => expiry)).toEqual([expiries.at(-1), expiries.at(-1)]);
    });
  });
}
