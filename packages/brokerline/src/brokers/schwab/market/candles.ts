import { candleRequest } from "../../../client/candles.js";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal } from "../../../model/decimal.js";
import type { Candle, InstrumentRef } from "../../../model/market.js";
import type { CandleOptions } from "../../../model/options.js";
import { DAY, toDate } from "../../../model/time.js";
import { type List, listOf } from "../../../paging/list.js";
import { rowsOf } from "../../../paging/pages.js";
import { isWithin } from "../../../paging/windows.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { toSymbol } from "../symbols.js";
import { quotes } from "./quotes.js";

export type CandleRow = Schemas["Candle"];

export interface SchwabCandleOptions extends CandleOptions {
  /** Whether minute candles include the hours before and after the regular session. Default: true. */
  readonly extendedHours?: boolean | undefined;
}

interface Frequency {
  readonly periodType: "day" | "year";
  readonly frequencyType: "minute" | "daily" | "weekly" | "monthly";
  readonly frequency: number;
  /** Schwab answers a range that starts before this with what it has, and no error. */
  readonly keptDays: number;
}

function minutes(frequency: number, keptDays: number): Frequency {
  return { periodType: "day", frequencyType: "minute", frequency, keptDays };
}

function calendar(frequencyType: Frequency["frequencyType"]): Frequency {
  return { periodType: "year", frequencyType, frequency: 1, keptDays: Infinity };
}

const INTERVALS = {
  "1m": minutes(1, 48),
  "5m": minutes(5, 200),
  "15m": minutes(15, 200),
  "30m": minutes(30, 200),
  "1d": calendar("daily"),
  "1w": calendar("weekly"),
  "1mo": calendar("monthly"),
};

function toCandle(raw: CandleRow): Candle<CandleRow> {
  const time = toDate(raw.datetime);
  const [open, high, low, close, volume] = [raw.open, raw.high, raw.low, raw.close, raw.volume].map(toDecimal);
  if (time && open && high && low && close) return { time, open, high, low, close, volume, raw };
  throw new BrokerError("invalid_reply", "A candle lacks its time or a price");
}

export function candles(parts: Parts, ref: InstrumentRef, options?: SchwabCandleOptions): List<Candle<CandleRow>> {
  return listOf(async () => {
    const [symbol, now] = [toSymbol(ref), parts.context.clock.now()];
    const { interval, name, range } = candleRequest(options, INTERVALS, now);
    const { keptDays, ...frequency } = name;
    if (range.from.getTime() < now - keptDays * DAY) {
      throw new BrokerError("invalid_argument", `Schwab keeps ${interval} candles for about ${keptDays} days`, {
        nextStep: "Start the range later, or use a longer interval.",
      });
    }
    const dates = { startDate: range.from.getTime(), endDate: range.to.getTime() };
    const query = { symbol, ...frequency, ...dates, needExtendedHoursData: options?.extendedHours };
    const reply = await parts.transport.call("getPriceHistory", { query, signal: options?.signal });
    const rows = rowsOf(reply.candles, "candles");
    // An unknown symbol gives no candles and no error.
    if (rows.length === 0) await quotes(parts, [symbol], options);
    const byTime = new Map(rows.map(toCandle).map((candle) => [candle.time.getTime(), candle]));
    return [...byTime.values()].filter(({ time }) => isWithin(time, range)).sort((a, b) => +a.time - +b.time);
  });
}
