import { checkText } from "../../../core/arguments.js";
import { BrokerError } from "../../../core/errors.js";
import { Memo } from "../../../core/memo.js";
import type { MarketClock } from "../../../model/market.js";
import type { MarketClockOptions } from "../../../model/options.js";
import { DAY, SECOND } from "../../../model/time.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { noneIfNotFound } from "./instruments.js";

export type ScheduleRow = Schemas["ScheduleResponse"];

/** IBKR tells the hours of a contract, not of a market. Apple's are those of American shares. */
const DEFAULT_MARKET = { name: "NASDAQ", conid: "265598" };

function toClock(exchange: string, raw: ScheduleRow, now: number): MarketClock<ScheduleRow> {
  const sessions = Object.values(raw.schedules ?? {})
    .flatMap((day) => day.liquid_hours ?? [])
    .map(({ opening, closing }) => ({ open: Number(opening) * SECOND, close: Number(closing) * SECOND }));
  // No hours at all would pass for a market that is closed.
  if (sessions.length === 0) throw new BrokerError("invalid_reply", `IBKR's schedule for ${exchange} has no hours`);
  const next = (bell: "open" | "close"): Date | undefined => {
    const times = sessions.map((session) => session[bell]).filter((time) => time > now);
    return times.length > 0 ? new Date(Math.min(...times)) : undefined;
  };
  const isOpen = sessions.some(({ open, close }) => open <= now && now < close);
  return { exchange, isOpen, time: new Date(now), nextOpen: next("open"), nextClose: next("close"), raw };
}

/** The `marketClock` verb. */
export function clockReader({
  context,
  transport,
}: Parts): (options?: MarketClockOptions) => Promise<MarketClock<ScheduleRow>> {
  const conids = new Memo<string>(context.clock, DAY);

  async function anyShareOn(exchange: string): Promise<string> {
    const reply = await transport.call("getConidsByExchange", { query: { exchange } }).catch(noneIfNotFound);
    const [share] = rowsOf(reply, "contracts");
    if (share) return String(share.conid);
    throw new BrokerError("not_found", `IBKR lists no shares on ${JSON.stringify(exchange)}`, {
      nextStep: "Name the exchange as `instrument()` does, such as NYSE or IBIS.",
    });
  }

  return async ({ exchange: given, signal } = {}) => {
    const asked = given === undefined ? DEFAULT_MARKET.name : checkText("An exchange", given).toUpperCase();
    const exchange = asked === DEFAULT_MARKET.name ? undefined : asked;
    const conid = exchange ? await conids.get(exchange, () => anyShareOn(exchange), signal) : DEFAULT_MARKET.conid;
    const raw = await transport.call("getTradingSchedule", { query: { conid, exchange }, signal });
    return toClock(asked, raw, context.clock.now());
  };
}
