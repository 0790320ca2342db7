import { unknownSymbol } from "../../../client/instruments.js";
import { checkText } from "../../../core/arguments.js";
import { BrokerError, isBrokerError } from "../../../core/errors.js";
import type { MarketClock } from "../../../model/market.js";
import type { MarketClockOptions } from "../../../model/options.js";
import { addDays, dayIn, fromWallTime } from "../../../model/time.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import { type Parts, SERVER_ZONE } from "../parts.js";

export type Hours = Schemas["TradingHours"];
type Session = { open: number; close: number };

/** A week and a day, so that the whole of next week's session on this weekday is seen. */
const DAYS_AHEAD = 8;

/** Windows are in milliseconds after the server's midnight, and those that touch are one session. */
function sessionsFrom(today: string, { trading }: Hours): Session[] {
  const windows = [...rowsOf(trading, "trading hours")].sort((a, b) => Number(a.fromT) - Number(b.fromT));
  const sessions: Session[] = [];
  for (let ahead = 0; ahead <= DAYS_AHEAD; ahead++) {
    const midnight = new Date(addDays(today, ahead));
    const instantOf = (ms = 0): number =>
      Number(fromWallTime(new Date(Number(midnight) + ms).toISOString().slice(0, -1), SERVER_ZONE));
    for (const { fromT, toT } of windows.filter(({ day }) => day === (midnight.getUTCDay() || 7))) {
      const [open, close, last] = [instantOf(fromT), instantOf(toT), sessions.at(-1)];
      if (last && open <= last.close) last.close = Math.max(last.close, close);
      else sessions.push({ open, close });
    }
  }
  return sessions;
}

async function anyUsShare({ symbols }: Parts, signal: AbortSignal | undefined): Promise<string> {
  const share = (await symbols.all(signal)).find(
    ({ categoryName, symbol }) => categoryName === "STC" && /\.US(_\d+)?$/.test(symbol),
  );
  if (share) return share.symbol;
  throw new BrokerError("invalid_argument", "The broker lists no US share, so give a symbol as `exchange`");
}

/** xAPI has no exchanges: each symbol has its own weekly hours, which know nothing of holidays. */
export async function marketClock(parts: Parts, options: MarketClockOptions = {}): Promise<MarketClock<Hours>> {
  const { signal } = options;
  const exchange =
    options.exchange === undefined ? await anyUsShare(parts, signal) : checkText("The exchange", options.exchange);
  const reply = await parts.transport
    .call("getTradingHours", { body: { symbols: [exchange] }, signal })
    .catch((error) => {
      if (!isBrokerError(error, "not_found")) throw error;
    });
  const [raw] = reply ? rowsOf(reply.returnData, "trading hours") : [];
  if (!raw) throw unknownSymbol(exchange);

  const now = parts.context.clock.now();
  const today = dayIn(now, SERVER_ZONE);
  const [first, second] = sessionsFrom(today, raw).filter(({ close }) => close > now);
  const isOpen = first !== undefined && first.open <= now;
  const next = isOpen ? second : first;
  const closes = first && dayIn(first.close, SERVER_ZONE) <= addDays(today, DAYS_AHEAD);
  const nextClose = closes ? new Date(first.close) : undefined;
  return { exchange, isOpen, time: new Date(now), nextOpen: next && new Date(next.open), nextClose, raw };
}
