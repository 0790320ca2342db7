import { candleRequest } from "../../../client/candles.js";
import { symbolOf } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import { add, type Decimal, fromMinorUnits, toDecimal } from "../../../model/decimal.js";
import type { Candle, CandleInterval, InstrumentRef } from "../../../model/market.js";
import type { CandleOptions } from "../../../model/options.js";
import { toDate } from "../../../model/time.js";
import { type List, list } from "../../../paging/list.js";
import { rowsOf } from "../../../paging/pages.js";
import { type TimeRange, timeWindows, windowed } from "../../../paging/windows.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";

type Rate = Schemas["Rate"];

/** Each interval in minutes, and the months of it that the server promises to keep. */
const PERIODS: Readonly<Record<CandleInterval, { period: Schemas["Period"]; months?: number }>> = {
  "1m": { period: 1, months: 1 },
  "5m": { period: 5, months: 1 },
  "15m": { period: 15, months: 1 },
  "30m": { period: 30, months: 7 },
  "1h": { period: 60, months: 7 },
  "4h": { period: 240, months: 13 },
  "1d": { period: 1440 },
  "1w": { period: 10_080 },
  "1mo": { period: 43_200 },
};
/** The server refuses more than 50,000. */
const CANDLES_A_CALL = 20_000;

export function priceOf(value: unknown, digits = 0): Decimal {
  const price = Number.isInteger(digits) ? fromMinorUnits(value, digits) : undefined;
  if (price === undefined) throw new BrokerError("invalid_reply", "A candle lacks a price", { broker: "xtb" });
  return price;
}

function toCandle(raw: Rate, digits: number): Candle<Rate> {
  const open = priceOf(raw.open, digits);
  const beside = (offset: number): Decimal => add(open, priceOf(offset, digits));
  const prices = { open, high: beside(raw.high), low: beside(raw.low), close: beside(raw.close) };
  return { time: toDate(raw.ctm) as Date, ...prices, volume: toDecimal(raw.vol), raw };
}

/** The server leaves out what it no longer keeps, without a word. */
function refuseBeyond(months: number, interval: CandleInterval, from: Date, now: number): void {
  const earliest = new Date(now);
  earliest.setUTCMonth(earliest.getUTCMonth() - months);
  if (from >= earliest) return;
  throw new BrokerError("invalid_argument", `xtb keeps ${interval} candles only since ${earliest.toISOString()}`, {
    broker: "xtb",
    nextStep: "Start later, or use a longer interval.",
    details: { earliest },
  });
}

export function candles(
  { context, transport }: Parts,
  ref: InstrumentRef,
  options?: CandleOptions,
): List<Candle<Rate>> {
  return list(async function* () {
    const [symbol, now] = [symbolOf(ref), context.clock.now()];
    const { interval, name, stepMs, range } = candleRequest(options, PERIODS, now);
    if (name.months) refuseBeyond(name.months, interval, range.from, now);

    async function read({ from, to }: TimeRange): Promise<Candle<Rate>[]> {
      // The server rounds both bounds down, and excludes them.
      const [start, end] = [Math.max(1, from.getTime() - 2 * stepMs), to.getTime() + 2 * stepMs];
      const body = { info: { symbol, period: name.period, start, end } };
      const { returnData } = await transport.call("getChartRangeRequest", { body, signal: options?.signal });
      return rowsOf(returnData?.rateInfos, "candles").map((rate) => toCandle(rate, returnData.digits ?? Number.NaN));
    }
    yield* windowed({
      what: "candles",
      windows: timeWindows(range, CANDLES_A_CALL * stepMs),
      read,
      timeOf: ({ time }) => time,
    });
  });
}
