import { type CandleRange, DAY, MINUTE, type Request, SECOND, WEEK } from "../../../kit/index.js";
import type { Fyers } from "../context.js";
import { listed } from "../listings.js";
import { INDIA_OFFSET, indianDay, seconds } from "../time.js";
import { demand, type Fields, ok, Refusal } from "../wire.js";

const YEAR = 366 * DAY;
const LONG_STEPS = new Map<string, CandleRange["step"]>([
  ["D", DAY],
  ["1D", DAY],
  ["1W", WEEK],
  ["1M", "month"],
]);
const DEPTH = {
  standard: { long: 5 * YEAR, minutes: YEAR, seconds: 0 },
  prime: { long: Infinity, minutes: Infinity, seconds: 30 * DAY },
};

function stepOf(resolution: string): { step: CandleRange["step"]; kind: "long" | "minutes" | "seconds" } {
  const long = LONG_STEPS.get(resolution);
  if (long) return { step: long, kind: "long" };
  if (/^(5|10|15|30|45)S$/.test(resolution)) return { step: Number.parseInt(resolution, 10) * SECOND, kind: "seconds" };
  demand(/^(1|2|3|5|10|15|20|30|45|60|120|180|240)$/.test(resolution), "The resolution is not valid");
  return { step: Number(resolution) * MINUTE, kind: "minutes" };
}

export function addHistoryRoutes({ kit, data, plan }: Fyers): void {
  function history({ query }: Request): Fields {
    const instrument = listed(kit, query.get("symbol"));
    const { step, kind } = stepOf(query.get("resolution") ?? "");
    const isDate = query.get("date_format") === "1";
    const timeOf = (text: string): number =>
      isDate ? Date.parse(text) - INDIA_OFFSET : Number.parseInt(text, 10) * SECOND;
    const from = timeOf(query.get("range_from") ?? "");
    const to = timeOf(query.get("range_to") ?? "") + (isDate ? DAY - 1 : 0);
    demand(from <= to, "The range is not valid");
    if (to - from > (kind === "long" ? 366 : 100) * DAY) throw new Refusal(-50, "The range is too wide", 422);
    if (from < kit.clock.now() - DEPTH[plan][kind]) {
      const fault = { range_from: "The start is outside your Standard plan's history" };
      throw new Refusal(-50, "Invalid input", 422, { data: fault });
    }
    const hasInterest = query.get("oi_flag") === "1" || query.get("include_oi") === "1";
    const candles = kit.market
      .candles(instrument, { from, to, step, limit: Infinity })
      .map(({ time, open, high, low, close, volume }) => [
        seconds(time),
        open,
        high,
        low,
        close,
        volume,
        ...(hasInterest ? [0] : []),
      ]);
    // The current day's candles can come twice.
    const today = indianDay(kit.clock.now());
    if (kit.isRealistic) candles.push(...candles.filter(([time = 0]) => indianDay(time * SECOND) === today));
    return candles.length > 0 ? { s: "ok", candles } : { s: "no_data", message: "", candles };
  }

  data.read("GET /history", history);
  data.read("GET /history/fno/expired/historical-data", history);
  // What these return is not known, so they check the symbol and give the envelope alone.
  for (const path of [
    "/futures-chain",
    "/history/fno/expired/expiry-dates",
    "/history/fno/expired/underlying-symbols",
  ]) {
    data.read(`GET ${path}`, ({ query }) => listed(kit, query.get("symbol")) && ok());
  }
}
