import {
  BrokerError,
  type Candle,
  type CandleOptions,
  candleRequest,
  type InstrumentRef,
  type List,
  list,
  requiredDecimal,
  rowsOf,
  timeWindows,
  toDate,
  toDecimal,
  windowed,
} from "../../../kit/index.js";
import type { Parts } from "../parts.js";
import type { Schemas } from "../types.js";
import { DAY, toIndianTime } from "../values.js";

type Row = Schemas["Candle"];

/** Zerodha's name for each interval, and the most days that one request may span. */
const INTERVALS = {
  "1m": ["minute", 60],
  "5m": ["5minute", 100],
  "15m": ["15minute", 200],
  "30m": ["30minute", 200],
  "1h": ["60minute", 400],
  "1d": ["day", 2000],
} as const;

function toCandle(raw: Row): Candle<Row> {
  const time = toDate(raw[0]);
  if (!time) throw new BrokerError("invalid_reply", "A candle has no time that can be read");
  const price = (index: number): string => requiredDecimal(raw[index], "a candle's price");
  return { time, open: price(1), high: price(2), low: price(3), close: price(4), volume: toDecimal(raw[5]), raw };
}

export function candles({ kit, listings }: Parts, ref: InstrumentRef, options?: CandleOptions): List<Candle<Row>> {
  return list(async function* () {
    const [now, signal] = [kit.clock.now(), options?.signal];
    const { name, stepMs, range } = candleRequest<(typeof INTERVALS)[keyof typeof INTERVALS]>(options, INTERVALS, now);
    const [interval, days] = name;
    const path = { instrument_token: Number((await listings.find(ref, signal)).raw.instrument_token), interval };
    const past = { from: range.from, to: new Date(Math.min(range.to.getTime(), now + 1000)) };
    yield* windowed({
      what: "candles",
      windows: timeWindows(past, (days - 1) * DAY - 2 * stepMs),
      async read({ from, to }) {
        // A candle beyond each edge, so that none in the window is made from a part of its minutes.
        const query = { from: toIndianTime(from.getTime() - stepMs), to: toIndianTime(to.getTime() + stepMs) };
        return rowsOf((await kit.call("getCandles", { path, query, signal })).data?.candles, "candles").map(toCandle);
      },
      timeOf: ({ time }) => time,
    });
  });
}
