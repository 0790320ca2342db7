import { type CandleRange, DAY, HOUR, type Kit, MINUTE, type Router, WEEK } from "../../../kit/index.js";
import { problem } from "../wire.js";
import { easternLag } from "./calendar.js";
import { findInstrument } from "./listings.js";

/** For each period type: its length, its default count, and its frequency types with the default first. */
const PERIODS = new Map<string, readonly [days: number, count: number, frequencies: string[]]>([
  ["day", [1, 10, ["minute"]]],
  ["month", [31, 1, ["weekly", "daily"]]],
  ["year", [366, 1, ["monthly", "daily", "weekly"]]],
  ["ytd", [366, 1, ["weekly", "daily"]]],
]);
const STEPS: Readonly<Record<string, CandleRange["step"]>> = { daily: DAY, weekly: WEEK, monthly: "month" };

function rangeOf(query: URLSearchParams, now: number): CandleRange {
  const [days = 0, count = 0, frequencies = []] = PERIODS.get(query.get("periodType") ?? "day") ?? [];
  const frequencyType = query.get("frequencyType") ?? frequencies[0] ?? "";
  const frequency = Number(query.get("frequency") ?? 1);
  if (!frequencies.includes(frequencyType) || !(days === 1 ? [1, 5, 10, 15, 30] : [1]).includes(frequency)) {
    throw problem(400, "The period type does not go with this frequency");
  }
  const end = Number(query.get("endDate") ?? now);
  const start = Number(query.get("startDate") ?? end - Number(query.get("period") ?? count) * days * DAY);
  if (!(start <= end)) throw problem(400, "startDate and endDate must be epoch milliseconds, in order");
  const oldest = days === 1 ? now - (frequency === 1 ? 48 : 260) * DAY : 0;
  // Whole days come back, whatever the times of day asked for.
  const dayOf = (time: number): number => Math.floor(time / DAY) * DAY;
  const step = STEPS[frequencyType] ?? frequency * MINUTE;
  return { from: dayOf(Math.max(start, oldest)), to: dayOf(end) + DAY - 1, step };
}

export function addHistoryRoute(kit: Kit, router: Router): void {
  router.read("GET /pricehistory", ({ query }) => {
    const [symbol, now] = [query.get("symbol"), kit.clock.now()];
    if (!symbol) throw problem(400, "symbol is required");
    const [instrument, range] = [findInstrument(kit, symbol), rangeOf(query, now)];
    const isIntraday = typeof range.step === "number" && range.step < DAY;
    const centralMidnight = (time: number): number => time + (easternLag(time) + 1) * HOUR;
    const candles = (instrument ? kit.market.candles(instrument, range) : [])
      .map(({ time, ...bar }) => ({ ...bar, datetime: isIntraday ? time : centralMidnight(time) }))
      .filter(({ datetime }) => datetime <= now);
    return { candles, symbol, empty: candles.length === 0 };
  });
}
