import type { SimulateOptions } from "../settings.js";
import { SECOND } from "../time/units.js";
import type { Candle } from "../trading/candles.js";
import type { Commission } from "../trading/commission.js";
import type { Listing } from "../trading/instrument.js";
import { countBefore, type Series, Tape } from "../trading/tape.js";
import { loadSeries } from "./series.js";
import type { PaperInstrument } from "./settings.js";

/** What a simulation's paper settings come to, once their files are read. */
export interface Paper {
  /** The settings, with the defaults that paper trading changes. */
  readonly options: SimulateOptions;
  readonly listings: readonly Listing[];
  readonly replayed: readonly { readonly symbol: string; readonly tape: Tape; readonly spread: number }[];
  /** Present where the first account is limited to its cash. */
  readonly cash: number | undefined;
  readonly commission: Commission | undefined;
}

const MOST_DECIMALS = 8;

/** The finest step that the prices show, if it is finer than a cent. */
function tickSizeIn(prices: Iterable<number>): number | undefined {
  let decimals = 2;
  for (const price of prices) while (decimals < MOST_DECIMALS && Number(price.toFixed(decimals)) !== price) decimals++;
  return decimals > 2 ? Number(`1e-${decimals}`) : undefined;
}

function listingOf(instrument: PaperInstrument, series: Series | undefined): Listing {
  const { symbol, name, exchange, currency, kind, isin, lotSize, multiplier } = instrument;
  const prices = series?.candles.flatMap(({ open, high, low, close }) => [open, high, low, close]) ?? [
    instrument.price as number,
  ];
  const { tickSize = tickSizeIn(prices) } = instrument;
  const listing = {
    name,
    exchange,
    currency,
    kind,
    isin,
    lotSize,
    multiplier,
    tickSize,
    price: prices[0],
    hours: series && "always",
  };
  return { symbol, ...Object.fromEntries(Object.entries(listing).filter(([, value]) => value !== undefined)) };
}

/** Candles that started together still do. */
function restamped(all: readonly Series[], step: number, now: number): Series[] {
  if (step < SECOND) throw new RangeError(`candleMs must be 1000 or more, not ${step}`);
  if (all.some((series) => series.step !== all[0]?.step)) {
    throw new RangeError("Candles can be given new times only if those of every instrument have the same length");
  }
  const times = new Set(all.flatMap(({ candles }) => candles.map(({ time }) => time)));
  const starts = [...times].sort((a, b) => a - b).map((time) => ({ time }));
  const moved = (candle: Candle): Candle => ({
    ...candle,
    time: (Math.floor(now / step) + countBefore(starts, candle.time)) * step,
  });
  return all.map(({ candles, dates }) => ({ step, dates, candles: candles.map(moved) }));
}

/** By default a replay starts as soon as every instrument has a price, and waits to be moved on. */
function clockFor(tapes: readonly Tape[], { clock, start, time = "frozen" }: SimulateOptions): SimulateOptions {
  const now = clock?.now() ?? Number(start ?? Math.max(...tapes.map(({ current }) => current?.time as number)));
  const end = Math.max(...tapes.map((tape) => tape.endOf(tape.series.candles.length - 1)));
  if (!(now >= end)) return { time, start: now };
  throw new RangeError(`The simulation starts after its last candle, which ends at ${new Date(end).toISOString()}`);
}

export async function loadPaper(given: SimulateOptions, homeCurrency: string): Promise<Paper> {
  const { instruments = [], cash = given.instruments && 1_000_000, commission, candleMs } = given;
  const loaded = new Map<PaperInstrument, Series>();
  for (const instrument of instruments) {
    const { symbol, candles, currency = homeCurrency } = instrument;
    if (currency !== homeCurrency) {
      throw new RangeError(
        `${symbol} is in ${currency}, and this broker's paper account trades only in ${homeCurrency}`,
      );
    }
    if (candles !== undefined)
      loaded.set(instrument, await loadSeries(candles, instrument, `The candles of ${symbol}`));
  }
  const now = given.clock?.now() ?? Number(given.start ?? Date.now());
  const series = candleMs === undefined ? [...loaded.values()] : restamped([...loaded.values()], candleMs, now);
  const tapes = series.map((each) => new Tape(each));
  const clock = tapes.length > 0 && clockFor(tapes, candleMs === undefined ? given : { ...given, start: now });
  const empty = cash !== undefined && { positions: given.positions ?? 0, transactions: given.transactions ?? 0 };
  return {
    options: { ...given, ...clock, ...empty },
    listings: instruments.map((instrument) => listingOf(instrument, loaded.get(instrument))),
    replayed: [...loaded.keys()].map(({ symbol, spread = 0 }, index) => ({
      symbol,
      spread,
      tape: tapes[index] as Tape,
    })),
    cash,
    commission: typeof commission === "number" ? { perOrder: commission } : commission,
  };
}
