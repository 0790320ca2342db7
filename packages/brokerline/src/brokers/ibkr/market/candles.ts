import { candleRequest } from "../../../client/arguments.js";
import type { CandleOptions } from "../../../client/broker.js";
import { multiply, toDecimal } from "../../../model/decimal.js";
import type { Candle, CandleInterval, InstrumentRef } from "../../../model/market.js";
import { DAY, HOUR, SECOND, toDate } from "../../../model/time.js";
import { type List, list } from "../../../paging/list.js";
import { incomplete, rowsOf } from "../../../paging/pages.js";
import { type TimeRange, timeWindows, windowed } from "../../../paging/windows.js";
import type { Parts, Schemas } from "../parts.js";
import type { Instruments } from "./instruments.js";

export type BarRow = Schemas["SingleHistoricalBarLast"];

/** For each bar, a period that IBKR serves at that size and that holds fewer than its 1000 bars a reply. */
export const BARS: Readonly<Record<CandleInterval, { bar: string; period: string; periodMs: number }>> = {
  "1m": { bar: "1min", period: "8h", periodMs: 8 * HOUR },
  "5m": { bar: "5min", period: "3d", periodMs: 3 * DAY },
  "15m": { bar: "15min", period: "1w", periodMs: 7 * DAY },
  "30m": { bar: "30min", period: "2w", periodMs: 14 * DAY },
  "1h": { bar: "1h", period: "30d", periodMs: 30 * DAY },
  "4h": { bar: "4h", period: "150d", periodMs: 150 * DAY },
  "1d": { bar: "1d", period: "700d", periodMs: 700 * DAY },
  "1w": { bar: "1w", period: "700w", periodMs: 4900 * DAY },
  "1mo": { bar: "1m", period: "14y", periodMs: 14 * 365 * DAY },
};

export function toCandles({ data, volumeFactor = 1 }: Schemas["IserverHistoryLastResponse"]): Candle<BarRow>[] {
  // A window without data can come as one bar that has no time.
  const bars = rowsOf(data, "candles").filter((bar, _index, all) => all.length > 1 || bar.t !== undefined);
  return bars.map((raw) => {
    const [open, high, low, close, lots] = [raw.o, raw.h, raw.l, raw.c, raw.v].map(toDecimal);
    const time = toDate(raw.t);
    if (!time || !open || !high || !low || !close) throw incomplete("candles", "a bar lacks its time or a price");
    return { time, open, high, low, close, volume: lots && multiply(lots, String(volumeFactor)), raw };
  });
}

export function candles(
  parts: Parts,
  instruments: Instruments,
  ref: InstrumentRef,
  options?: CandleOptions,
): List<Candle<BarRow>> {
  return list(async function* () {
    const [signal, now] = [options?.signal, parts.context.clock.now()];
    const { name, stepMs, range } = candleRequest(options, BARS, now);
    const conid = Number((await instruments.resolve(ref, signal)).id);
    const read = async ({ to }: TimeRange): Promise<Candle<BarRow>[]> => {
      // Despite its name, `startTime` is where the window ends. The newest window must go without it.
      const end = new Date(to.getTime() + SECOND).toISOString().slice(0, 19).replaceAll("-", "").replace("T", "-");
      const query = {
        conid,
        bar: name.bar,
        period: name.period,
        startTime: to.getTime() + SECOND < now ? end : undefined,
      };
      return toCandles(await parts.transport.call("getMdHistory", { query, signal }));
    };
    const past = { from: range.from, to: new Date(Math.min(range.to.getTime(), now + SECOND)) };
    // Windows are a bar shorter than the period, since it is not known which of its ends IBKR includes.
    const windows = timeWindows(past, name.periodMs - stepMs);
    yield* windowed({ what: "candles", windows, read, timeOf: (candle) => candle.time });
  });
}
