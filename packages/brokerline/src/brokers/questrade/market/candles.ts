import { candleRequest } from "../../../client/candles.js";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal } from "../../../model/decimal.js";
import type { Candle, InstrumentRef } from "../../../model/market.js";
import type { CandleOptions } from "../../../model/options.js";
import { DAY, HOUR, SECOND, toDate } from "../../../model/time.js";
import { type List, list } from "../../../paging/list.js";
import { incomplete, rowsOf } from "../../../paging/pages.js";
import { isWithin, type TimeRange, timeWindows, windowed } from "../../../paging/windows.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { midnight, wireTime } from "../times.js";
import type { Instruments } from "./instruments.js";

const INTERVALS = {
  "1m": "OneMinute",
  "5m": "FiveMinutes",
  "15m": "FifteenMinutes",
  "30m": "HalfHour",
  "1h": "OneHour",
  "4h": "FourHours",
  "1d": "OneDay",
  "1w": "OneWeek",
  "1mo": "OneMonth",
} as const;
const MOST_CANDLES = 2000;
/** Leaves room for the margins, and for months that are shorter than their step. */
const WINDOW_STEPS = 1800;

function toCandle(raw: Schemas["Candle"]): Candle<Schemas["Candle"]> {
  const [time, open, close] = [toDate(raw.start), toDecimal(raw.open), toDecimal(raw.close)];
  const [low, high] = [toDecimal(raw.low), toDecimal(raw.high)];
  if (time && open && close && low && high) return { time, open, high, low, close, volume: toDecimal(raw.volume), raw };
  throw incomplete("candles", "one lacks its start or a price");
}

export function candles(
  { context, transport }: Parts,
  instruments: Instruments,
  ref: InstrumentRef,
  options?: CandleOptions,
): List<Candle<Schemas["Candle"]>> {
  return list(async function* () {
    const [signal, now] = [options?.signal, context.clock.now()];
    const { name, interval, stepMs, range } = candleRequest(options, INTERVALS, now);
    const path = { symbolId: Number((await instruments.resolve(ref, signal)).id) };
    // Questrade clips the first and last candle to the request. With margins, those two fall outside the window.
    const read = async ({ from, to }: TimeRange, size = name): Promise<Candle<Schemas["Candle"]>[]> => {
      const startTime = wireTime(from.getTime() - SECOND);
      const endTime = wireTime(Math.min(to.getTime() + stepMs + HOUR, now + 2 * SECOND));
      const reply = await transport.call("getCandles", { path, query: { startTime, endTime, interval: size }, signal });
      return rowsOf(reply?.candles, "candles").map(toCandle);
    };
    // How long Questrade keeps intraday candles is not known. Daily ones show whether it traded before the first.
    const assertKept = async (first: Date): Promise<void> => {
      const skipped = { from: midnight(range.from, 1), to: midnight(first) };
      if (stepMs >= DAY || +skipped.to <= +skipped.from) return;
      const days = await read(skipped, "OneDay");
      if (!days.some(({ time, volume }) => isWithin(time, skipped) && volume !== "0")) return;
      const message = `Questrade has no ${interval} candles before ${first.toISOString()}, though there was trading`;
      const nextStep = "Start the range later, or use a longer interval.";
      throw new BrokerError("incomplete_list", message, { broker: "questrade", retryable: false, nextStep });
    };
    const to = new Date(Math.min(range.to.getTime(), now + SECOND));
    const windows = timeWindows({ from: range.from, to }, WINDOW_STEPS * stepMs);
    let hasBegun = false;
    for await (const page of windowed({
      what: "candles",
      windows,
      read,
      timeOf: ({ time }) => time,
      mostRows: MOST_CANDLES,
    })) {
      if (!hasBegun && page[0]) await assertKept(page[0].time);
      hasBegun ||= page.length > 0;
      yield page;
    }
    if (!hasBegun) await assertKept(to);
  });
}
