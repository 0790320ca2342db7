import { candleRequest } from "../../../client/candles.js";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal } from "../../../model/decimal.js";
import type { Candle, CandleInterval, InstrumentRef } from "../../../model/market.js";
import type { CandleOptions } from "../../../model/options.js";
import { DAY, HOUR, SECOND } from "../../../model/time.js";
import { type List, list } from "../../../paging/list.js";
import { incomplete, rowsOf } from "../../../paging/pages.js";
import { type TimeRange, timeWindows, windowed } from "../../../paging/windows.js";
import type { Parts } from "../parts.js";
import { PLAN_HELP } from "../plans.js";
import { fromEpoch, toEpoch } from "../values.js";
import { fyersSymbol } from "./symbols.js";

const RESOLUTIONS = {
  "1m": "1",
  "5m": "5",
  "15m": "15",
  "30m": "30",
  "1h": "60",
  "4h": "240",
  "1d": "D",
  "1w": "1W",
  "1mo": "1M",
} as const satisfies Record<CandleInterval, string>;
/** A day short of what one request may span, in case Fyers counts both ends. */
const SPAN_DAYS = { intraday: 99, daily: 365 };

function toCandle(raw: number[]): Candle<number[]> {
  const [time, [open, high, low, close, volume]] = [fromEpoch(raw[0]), raw.slice(1).map(toDecimal)];
  if (time && open && high && low && close) return { time, open, high, low, close, volume, raw };
  throw incomplete("candles", "a row lacks its time or a price");
}

export function candles(
  { context, transport, plan }: Parts,
  ref: InstrumentRef,
  options?: CandleOptions,
): List<Candle<number[]>> {
  return list(async function* () {
    const [symbol, now] = [fyersSymbol(ref), context.clock.now()];
    const { name: resolution, stepMs, range } = candleRequest(options, RESOLUTIONS, now);
    const kind = stepMs < DAY ? "intraday" : "daily";
    const earliest = Math.max(0, now - plan.historyDays[kind] * DAY);
    // The hour spares a caller who worked out the plan's first day a moment ago.
    if ((options?.from ?? range.to).getTime() < earliest - HOUR) {
      const message = `The ${plan.name} plan has ${kind} candles for the last ${plan.historyDays[kind]} days only`;
      throw new BrokerError("invalid_argument", message, { nextStep: PLAN_HELP });
    }
    // Only the default range is cut down to what the plan has, with room for a reach that is counted in whole days.
    const surelyServed = earliest + 2 * DAY;
    const first = options?.from?.getTime() ?? Math.max(surelyServed, range.from.getTime());

    // Each request reaches a candle beyond its window, so that no week or month is made from a part of its days.
    const read = async ({ from, to }: TimeRange): Promise<Candle<number[]>[]> => {
      const range_from = String(toEpoch(Math.max(Math.min(surelyServed, first), from.getTime() - stepMs)));
      const range_to = String(toEpoch(Math.min(now, to.getTime() + stepMs)));
      const query = { symbol, resolution, date_format: 0, range_from, range_to } as const;
      const reply = await transport.call("getHistory", { query, signal: options?.signal });
      const rows = reply.s === "no_data" ? [] : rowsOf(reply.candles, "candles");
      // The day's candles can come twice in one reply. The later row is the fresher.
      return [...new Map(rows.map((row) => [row[0], row])).values()].map(toCandle);
    };
    const past = { from: new Date(first), to: new Date(Math.min(range.to.getTime(), now + SECOND)) };
    const windows = timeWindows(past, SPAN_DAYS[kind] * DAY - 2 * stepMs);
    yield* windowed({ what: "candles", windows, read, timeOf: ({ time }) => time });
  });
}
