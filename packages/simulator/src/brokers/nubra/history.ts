import { type Candle, type CandleRange, DAY, HOUR, jsonFields, MINUTE, SECOND, WEEK } from "../../kit/index.js";
import type { Nubra } from "./context.js";
import { failure, IST_OFFSET_MS, paise, records, stamp } from "./wire.js";

const STEPS = new Map<unknown, CandleRange["step"]>([
  ["1s", SECOND],
  ["10s", 10 * SECOND],
  ...[1, 2, 3, 5, 15, 30].map((minutes) => [`${minutes}m`, minutes * MINUTE] as const),
  ["1h", HOUR],
  ["1d", DAY],
  ["1w", WEEK],
  ["1mt", "month"],
]);

const dayOf = (time: number): number => Math.floor((time + IST_OFFSET_MS) / DAY);

function valuesOf(field: string, candles: readonly Candle[]): number[] {
  if (field === "tick_volume") return candles.map(({ volume }) => volume);
  if (field === "open" || field === "high" || field === "low" || field === "close") {
    return candles.map((candle) => paise(candle[field]));
  }
  if (field !== "cumulative_volume") return [];
  let [day, total] = [0, 0];
  return candles.map(({ time, volume }) => {
    [day, total] = [dayOf(time), (dayOf(time) === day ? total : 0) + volume];
    return total;
  });
}

function rangeOf(query: Record<string, unknown>, now: number): CandleRange {
  const step = STEPS.get(query.interval);
  const from = query.intraDay === true ? dayOf(now) * DAY - IST_OFFSET_MS : Date.parse(String(query.startDate));
  const to = Date.parse(String(query.endDate));
  if (!step || Number.isNaN(from + to)) throw failure(400, "The interval or the dates are not valid");
  const stepMs = step === "month" ? DAY : step;
  if (stepMs < MINUTE && from < now - WEEK) throw failure(500, "The query failed");
  // What lies beyond the reach is left out in silence.
  return { step, to, from: Math.max(from, now - (stepMs < DAY ? 93 : 3654) * DAY) };
}

export function addHistoryRoute({ kit, api, listings }: Nubra): void {
  function answer(query: Record<string, unknown>, now: number): object {
    const { exchange, type, values: symbols, fields } = query;
    if (!Array.isArray(symbols) || symbols.length > 10 || !Array.isArray(fields)) {
      throw failure(400, "A query takes fields and up to ten symbols");
    }
    if (type === "INDEX" && fields.includes("tick_volume")) throw failure(400, "An index has no tick_volume");
    const range = rangeOf(query, now);
    const values = symbols.map((symbol) => {
      const instrument = listings.byName(symbol, exchange);
      const kind = instrument && (instrument.kind === "index" ? "INDEX" : listings.terms(instrument).type);
      if (!instrument || kind !== type) throw failure(400, "The instrument is not known");
      const candles = kit.market.candles(instrument, range);
      const series = (field: string): object[] =>
        valuesOf(field, candles).map((v, at) => ({ ts: BigInt(candles[at]?.time ?? 0) * 1_000_000n, v }));
      return { [instrument.symbol]: Object.fromEntries(fields.map((field) => [field, series(field)])) };
    });
    return { exchange, type, values };
  }

  api.read("POST /charts/timeseries", ({ body, time }) => {
    if (kit.limiter.take({ key: "history", limit: 60, seconds: 60 })) throw failure(429, "Too many requests");
    const result = records(jsonFields(body).query).map((query) => answer(query, time));
    return { market_time: stamp(time), message: "charts", result };
  });
}
