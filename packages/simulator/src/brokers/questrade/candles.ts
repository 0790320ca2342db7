import { type Candle, type CandleRange, DAY, HOUR, MINUTE, WEEK } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import { instrumentOf, malformed, type Questrade } from "./context.js";
import { midnightOf, spanOf, stamp } from "./eastern.js";

const MOST_CANDLES = 2000;
const STEPS = new Map<string | null, CandleRange["step"]>([
  ["OneMinute", MINUTE],
  ["TwoMinutes", 2 * MINUTE],
  ["ThreeMinutes", 3 * MINUTE],
  ["FourMinutes", 4 * MINUTE],
  ["FiveMinutes", 5 * MINUTE],
  ["TenMinutes", 10 * MINUTE],
  ["FifteenMinutes", 15 * MINUTE],
  ["TwentyMinutes", 20 * MINUTE],
  ["HalfHour", 30 * MINUTE],
  ["OneHour", HOUR],
  ["TwoHours", 2 * HOUR],
  ["FourHours", 4 * HOUR],
  ["OneDay", DAY],
  ["OneWeek", WEEK],
  ["OneMonth", "month"],
  ["OneYear", 365 * DAY],
]);

/** The market's days begin at midnight UTC, and Questrade's at midnight Eastern. */
function boundsOf({ time }: Candle, step: CandleRange["step"]): { start: number; end: number } {
  if (step !== "month" && step < DAY) return { start: time, end: time + step };
  const next = step === "month" ? new Date(time).setUTCMonth(new Date(time).getUTCMonth() + 1) : time + step;
  return { start: midnightOf(time / DAY), end: midnightOf(next / DAY) };
}

export function addCandleRoutes({ kit, markets }: Questrade): void {
  markets.read("GET /candles/{id}", (request) => {
    const instrument = instrumentOf(kit, request.params.id);
    const step = STEPS.get(request.query.get("interval"));
    if (!step) throw malformed("interval");
    const { from, to: asked } = spanOf(request);
    const to = Math.min(asked, request.time);
    const stepMs = step === "month" ? 31 * DAY : step;
    const candles = kit.market
      .candles(instrument, { from: from - 2 * stepMs, to: Math.min(to, from + (MOST_CANDLES + 1) * stepMs), step })
      .map((candle) => ({ ...candle, ...boundsOf(candle, step) }))
      .filter(({ start, end }) => end > from && start <= to)
      // The excess is cut off without a word, which is the harder case for a client.
      .slice(0, MOST_CANDLES)
      .map(({ time: _time, start, end, ...prices }) => ({
        start: stamp(Math.max(start, from)),
        end: stamp(Math.min(end, to)),
        ...prices,
        VWAP: round((prices.open + prices.close) / 2, 6),
      }));
    return { candles };
  });
}
