import { candleRequest } from "../../../client/candles.js";
import { BrokerError } from "../../../core/errors.js";
import { type Decimal, toDecimal } from "../../../model/decimal.js";
import type { Candle, InstrumentRef } from "../../../model/market.js";
import type { CandleOptions, RangeOptions } from "../../../model/options.js";
import { type List, list } from "../../../paging/list.js";
import { incomplete, rowsOf } from "../../../paging/pages.js";
import { dayWindows, resolveRange, type TimeRange, windowed } from "../../../paging/windows.js";
import type { Schemas } from "../api.js";
import { isIndex, type Quotable } from "../instruments/catalog.js";
import type { Parts } from "../parts.js";
import { listed } from "../portfolio.js";
import { fromNanoseconds, rupees, TIME_ZONE } from "../units.js";
import { INTERVALS, type Interval, withinReach } from "./reach.js";

type Field = Schemas["SeriesField"];

/** The fields at one time as Nubra sent them: `ts` in nanoseconds, prices in paise. */
export type SeriesRow = { ts: number | bigint } & Partial<Record<Field, number>>;

export interface SeriesOptions extends RangeOptions {
  readonly fields: readonly Field[];
  /** In Nubra's spelling. Default: `"1d"`. */
  readonly interval?: Interval | undefined;
}

export interface SeriesPoint {
  time: Date;
  /** Prices are in rupees. A field that has a gap at this time is absent. */
  values: Partial<Record<Field, Decimal>>;
  raw: SeriesRow;
}

const CANDLE_INTERVALS = {
  "1m": "1m",
  "5m": "5m",
  "15m": "15m",
  "30m": "30m",
  "1h": "1h",
  "1d": "1d",
  "1w": "1w",
  "1mo": "1mt",
} as const;
const OHLC = ["open", "high", "low", "close"] as const;
const IN_PAISE: ReadonlySet<string> = new Set([...OHLC, "l1bid", "l1ask", "cumulative_volume_premium"]);
const TYPES = { index: "INDEX", option: "OPT", future: "FUT" } as const;

function read(
  parts: Parts,
  listing: Quotable,
  range: TimeRange,
  query: { fields: Field[]; interval: Interval },
  signal?: AbortSignal,
): AsyncIterable<readonly SeriesRow[]> {
  const { symbol, exchange, assetClass } = listing;
  const type = TYPES[assetClass as keyof typeof TYPES] ?? "STOCK";
  return windowed({
    what: "candles",
    windows: dayWindows(range, INTERVALS[query.interval].days, TIME_ZONE),
    timeOf: ({ ts }) => fromNanoseconds(ts),
    async read({ from, to }) {
      const span = { startDate: from.toISOString(), endDate: to.toISOString(), intraDay: false, realTime: false };
      const body = { query: [{ exchange, type, values: [symbol], ...query, ...span }] };
      const reply = await parts.transport.call("getTimeSeries", { body, signal });
      const symbols = rowsOf(reply?.result, "series").flatMap((result) => listed(result.values, "series"));
      const rows = new Map<string, SeriesRow>();
      // Each field is a series of its own, with gaps of its own.
      for (const series of symbols.flatMap((bySymbol) => Object.values(bySymbol))) {
        for (const field of query.fields) {
          for (const { ts, v } of series[field] ?? []) {
            if (typeof v === "number")
              rows.set(String(ts), Object.assign(rows.get(String(ts)) ?? { ts }, { [field]: v }));
          }
        }
      }
      return [...rows.values()];
    },
  });
}

function toPoint(raw: SeriesRow): SeriesPoint {
  const { ts, ...fields } = raw;
  const values = Object.entries(fields).map(([name, value]) => [
    name,
    (IN_PAISE.has(name) ? rupees : toDecimal)(value),
  ]);
  return { time: fromNanoseconds(ts) as Date, values: Object.fromEntries(values), raw };
}

function toCandle(raw: SeriesRow): Candle<SeriesRow> {
  const { time, values } = toPoint(raw);
  const { open, high, low, close, tick_volume: volume } = values;
  if (open && high && low && close) return { time, open, high, low, close, volume, raw };
  throw incomplete("candles", `the one of ${time.toISOString()} lacks a price; series() returns what there is`);
}

export function series(parts: Parts, symbol: InstrumentRef, options: SeriesOptions): List<SeriesPoint> {
  return list(async function* () {
    const { fields, interval = "1d", signal }: Partial<SeriesOptions> = options ?? {};
    if (!Array.isArray(fields) || fields.length === 0 || !Object.hasOwn(INTERVALS, interval)) {
      throw new BrokerError(
        "invalid_argument",
        `series takes a list of fields and an interval of ${Object.keys(INTERVALS).join(", ")}`,
      );
    }
    const now = parts.context.clock.now();
    const asked = resolveRange(options, now, 200 * INTERVALS[interval].stepMs);
    const range = withinReach(parts, asked, interval, !options.from);
    const listing = await parts.catalog.resolve(symbol, signal);
    for await (const rows of read(parts, listing, range, { fields, interval }, signal)) yield rows.map(toPoint);
  });
}

export function candles(parts: Parts, symbol: InstrumentRef, options?: CandleOptions): List<Candle<SeriesRow>> {
  return list(async function* () {
    const now = parts.context.clock.now();
    const { name: interval, range: asked } = candleRequest(options, CANDLE_INTERVALS, now);
    const range = withinReach(parts, asked, interval, !options?.from);
    const listing = await parts.catalog.resolve(symbol, options?.signal);
    // Asking for an index's volume fails the whole query.
    const fields: Field[] = isIndex(listing) ? [...OHLC] : [...OHLC, "tick_volume"];
    for await (const rows of read(parts, listing, range, { fields, interval }, options?.signal)) {
      yield rows.filter((row) => OHLC.some((field) => field in row)).map(toCandle);
    }
  });
}
