import { BrokerError } from "../../../core/errors.js";
import { DAY, HOUR, MINUTE, SECOND } from "../../../model/time.js";
import type { TimeRange } from "../../../paging/windows.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";

export type Interval = Schemas["SeriesQuery"]["interval"];

/** How far back an interval is served, and how many days are asked for at once. */
const SECONDS = { reachMs: 168 * HOUR, days: 1 };
const MINUTES = { reachMs: 92 * DAY, days: 30 };
const DAYS = { reachMs: 3653 * DAY, days: 365 };
/** In one request, since a window's edge would cut a week or a month in two. */
const LONGER = { ...DAYS, days: 100_000 };
/** The sandbox keeps about seven months. */
const DEMO_REACH_MS = 214 * DAY;
const intraday = (minutes: number): typeof MINUTES & { stepMs: number } => ({ ...MINUTES, stepMs: minutes * MINUTE });
export const INTERVALS: Readonly<Record<Interval, typeof DAYS & { stepMs: number }>> = {
  "1s": { ...SECONDS, stepMs: SECOND },
  "10s": { ...SECONDS, stepMs: 10 * SECOND },
  ...{ "1m": intraday(1), "2m": intraday(2), "3m": intraday(3), "5m": intraday(5) },
  ...{ "15m": intraday(15), "30m": intraday(30), "1h": intraday(60) },
  "1d": { ...DAYS, stepMs: DAY },
  "1w": { ...LONGER, stepMs: 7 * DAY },
  "1mt": { ...LONGER, stepMs: 31 * DAY },
};

/** Nubra would answer a range beyond its reach short. Only a default start is moved instead of refused. */
export function withinReach(
  { context, settings }: Parts,
  range: TimeRange,
  interval: Interval,
  isDefault: boolean,
): TimeRange {
  const [now, isDemo] = [context.clock.now(), settings.environment === "demo"];
  const reachMs = Math.min(INTERVALS[interval].reachMs, isDemo ? DEMO_REACH_MS : Infinity);
  const earliest = new Date(now - reachMs);
  if (range.from < earliest && !(isDefault && range.to > earliest)) {
    const keeper = isDemo ? "Nubra's demo environment" : "Nubra";
    throw new BrokerError("invalid_argument", `${keeper} keeps ${interval} history for ${reachMs / DAY} days`, {
      nextStep: reachMs < DEMO_REACH_MS ? "Start later, or use a longer interval." : "Start later.",
      details: { earliest },
    });
  }
  const from = range.from < earliest ? earliest : range.from;
  return { from, to: new Date(Math.min(range.to.getTime(), now + SECOND)) };
}
