// Instruments say what they are, wherever they appear, and can be named by their terms.
import type { InstrumentTerms } from "brokerline";
import { describe, expect, test } from "vitest";
import { type Instrument, multiplierOf } from "../kit/trading/instrument.js";
import type { Contract } from "./subject.js";
import { at, CATCH_UP_MS, decimal } from "./support.js";

/** A broker may have its own spelling of the underlying, so that is only asked to be there. */
function termsOf({ option, future }: Instrument): InstrumentTerms {
  const underlying = expect.any(String);
  if (option) return { underlying, expiry: option.expiry, strike: String(option.strike), right: option.right };
  return future ? { underlying, expiry: future.expiry } : {};
}

export function testInstruments({ has, hints, fullestWith }: Contract): void {
  describe.each(fullestWith("instrument"))("%s instrument", (_title, start) => {
    test("has a share's currency, multiplier and ISIN, and is an error for an unknown symbol", async () => {
      const { sim, broker } = await start();
      const [symbol] = sim.symbols;
      const { instrument: truth } = sim.market.quote(symbol);
      const instrument = await broker.instrument(symbol);
      expect(instrument).toMatchObject({ id: expect.any(String), currency: truth.currency });
      expect([instrument.isin ?? truth.isin, Number(instrument.multiplier ?? 1)]).toEqual([
        truth.isin,
        multiplierOf(truth),
      ]);
      expect(await broker.instrument({ id: instrument.id })).toMatchObject({ symbol: instrument.symbol });
      await expect(broker.instrument("ZZQXJW")).rejects.toHaveProperty(
        "code",
        expect.stringMatching(/^(not_found|invalid_argument)$/),
      );
    });

    test.runIf(has("positions"))("a derivative that is held has its terms, and they name it", async () => {
      const { sim, broker, account } = await start();
      const positions = await broker.positions(account).all();
      for (const { instrument, quantity } of sim.account.positions.filter(
        (held) => held.instrument.option ?? held.instrument.future,
      )) {
        const position = at(
          positions.filter((each) => Number(each.quantity) === quantity && each.assetClass === instrument.kind),
        );
        const isUntold = hints.lacksMultipliersAt?.includes(instrument.exchange);
        expect(position).toMatchObject(termsOf(instrument));
        expect(position.multiplier).toBe(isUntold ? undefined : String(multiplierOf(instrument)));
        const { underlying: symbol = "", expiry, strike, right, instrumentId: id } = position;
        expect(await broker.instrument({ symbol, expiry, strike, right })).toMatchObject({
          id,
          ...termsOf(instrument),
        });
      }
    });
  });

  test.each(fullestWith("optionChain", "instrument", "placeOrder"))(
    "%s: an option is priced in its chain, traded by its terms, and says what it is on every row",
    async (_title, start) => {
      // A cheap option's limit is far from its price, which a broker may ask about.
      const { sim, broker, account } = await start({ client: { ...hints.hardest?.client } });
      const [symbol] = sim.symbols;
      const contract = at((await broker.optionChain(symbol, { strikes: 1 })).contracts);
      const { id, expiry, strike, right, greeks } = contract;
      expect(contract.ask ?? contract.last).toEqual(decimal);
      const { lotSize: quantity = "1", tickSize } = await broker.instrument(`${symbol} ${expiry} ${strike} ${right}`);
      expect(at(await broker.quotes([{ symbol, expiry, strike, right }])).instrumentId).toBe(id);

      const limitPrice = String(Math.ceil(Number(contract.ask ?? contract.last) + Number(tickSize ?? 0.1)));
      await broker.placeOrder(account, {
        symbol,
        expiry,
        strike,
        right,
        side: "buy",
        type: "limit",
        quantity,
        limitPrice,
      });
      const { instrument } = at(sim.orders.ledger);
      expect(instrument.option).toMatchObject({ expiry, strike: Number(strike), right });
      if (greeks?.delta) expect(Number(greeks.delta)).toBeCloseTo(sim.market.greeks(instrument.symbol)?.delta ?? 0, 1);
      if (greeks?.impliedVolatility)
        expect(Number(greeks.impliedVolatility)).toBeCloseTo(
          sim.market.greeks(instrument.symbol)?.impliedVolatility ?? 0,
          1,
        );
      await sim.clock.advance(CATCH_UP_MS);
      for (const verb of (["orders", "positions", "fills"] as const).filter(has)) {
        const rows: { instrumentId?: string | undefined }[] = await broker[verb](account).all();
        expect(at(rows.filter(({ instrumentId }) => instrumentId === id)), verb).toMatchObject(termsOf(instrument));
      }
    },
  );

  test.each(fullestWith("depth"))("%s depth starts at the best bid and ask", async (_title, start) => {
    const { sim, broker } = await start();
    const { bids, asks } = await broker.depth(sim.symbols[0]);
    const { bid, ask } = sim.market.quote(sim.symbols[0]);
    expect([at(bids).price, at(asks).price].map(Number)).toEqual([bid, ask]);
    expect([Number(at(bids, 1).price) < bid, Number(at(asks, 1).price) > ask]).toEqual([true, true]);
  });

  test.each(fullestWith("marketClock"))("%s marketClock changes at the bell", async (_title, start) => {
    const { sim } = await start();
    const [symbol] = sim.symbols;
    const close = sim.market.nextClose(symbol);
    for (const [time, isOpen] of [
      [close - 600_000, true],
      [close + 600_000, false],
    ] as const) {
      const then = await start({ sim: { start: time } });
      const clock = await then.broker.marketClock();
      expect(clock).toMatchObject({ isOpen, exchange: expect.any(String) });
      const bell = isOpen ? clock.nextClose : clock.nextOpen;
      if (bell) expect(Number(bell)).toBe(isOpen ? close : then.sim.market.nextOpen(symbol));
    }
  });
}
