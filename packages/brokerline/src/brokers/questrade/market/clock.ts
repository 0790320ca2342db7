import { BrokerError } from "../../../core/errors.js";
import type { MarketClock } from "../../../model/market.js";
import type { MarketClockOptions } from "../../../model/options.js";
import { toDate } from "../../../model/time.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";

/** Questrade tells the hours of one day, and not whether the market opens on it, so a weekend's are passed over. */
export async function marketClock(
  { context, transport }: Parts,
  { exchange: wanted = "TSX", signal }: MarketClockOptions = {},
): Promise<MarketClock<Schemas["Market"]>> {
  const markets = rowsOf((await transport.call("getMarkets", { signal }))?.markets, "markets");
  const raw = markets.find(({ name }) => name === String(wanted).toUpperCase());
  if (!raw)
    throw new BrokerError("invalid_argument", `exchange must be one of ${markets.map(({ name }) => name).join(", ")}`);
  const [start, end, time] = [toDate(raw.startTime), toDate(raw.endTime), new Date(context.clock.now())];
  if (!start || !end) throw new BrokerError("invalid_reply", `The hours of ${raw.name} cannot be read`);
  const nextClose = start.getUTCDay() % 6 !== 0 && time < end ? end : undefined;
  const nextOpen = nextClose && time < start ? start : undefined;
  return { exchange: raw.name, isOpen: nextClose !== undefined && !nextOpen, time, nextOpen, nextClose, raw };
}
