import { BrokerError } from "../../core/errors.js";
import { type Decimal, fromMinorUnits, toDecimal } from "../../model/decimal.js";
import { DAY } from "../../model/time.js";
import { incomplete, rowsOf } from "../../paging/pages.js";
import { timeWindows } from "../../paging/windows.js";
import type { Schemas, Trade, XtbFoundation } from "./api.js";

const MOST_ATTEMPTS = 5;
const HISTORY_WINDOW_MS = 90 * DAY;

/** Commands come in pairs, the buy first: market, limit, stop. Cash moves follow. */
export const isPosition = ({ cmd }: Trade): boolean => cmd === 0 || cmd === 1;
export const isPendingOrder = ({ cmd }: Pick<Trade, "cmd">): boolean => cmd >= 2 && cmd <= 5;
export const isBuy = ({ cmd }: Trade): boolean => cmd % 2 === 0;

/** The one number that stays the same from a position's opening to its close. */
export const positionId = ({ position, order }: Trade): string => String(position || order);

export function volumeOf(trade: Trade): Decimal {
  const volume = toDecimal(trade.volume);
  if (volume === undefined)
    throw new BrokerError("invalid_reply", `Trade ${trade.order} has no volume`, { broker: "xtb" });
  return volume;
}

/** Lots at a price, to the cent, as the server books cash. */
export function worthOf(lots: Decimal, { contractSize = 1 }: Schemas["SymbolRecord"], price: number): Decimal {
  const cents = Math.round(Number((Number(lots) * contractSize * price * 100).toPrecision(14)));
  return fromMinorUnits(cents, 2) as Decimal;
}

export async function openTrades(
  { transport }: XtbFoundation,
  signal: AbortSignal | undefined,
): Promise<readonly Trade[]> {
  const { returnData } = await transport.call("getTrades", { body: { openedOnly: true }, signal });
  return rowsOf(returnData, "open trades");
}

/** Up to the server's present, a window at a time. */
async function closedSince(
  { context, transport }: XtbFoundation,
  from: Date,
  signal: AbortSignal | undefined,
): Promise<readonly Trade[]> {
  const starts = [...timeWindows({ from, to: new Date(context.clock.now()) }, HISTORY_WINDOW_MS)].slice(1);
  const edges = [from, ...starts.map((window) => window.from)].map(Number);
  const found: Trade[] = [];
  for (const [index, start] of edges.entries()) {
    const end = edges[index + 1];
    // A start of 0 would mean a month ago, and whether either end is included is not documented.
    const body = { start: Math.max(1, start - 1), end: end ?? 0 };
    const { returnData } = await transport.call("getTradesHistory", { body, signal });
    for (const trade of rowsOf(returnData, "closed trades")) {
      const time = trade.close_time ?? trade.open_time ?? start;
      if ((index === 0 || time >= start) && time < (end ?? Infinity)) found.push(trade);
    }
  }
  return found;
}

/**
 * The open trades, and those that closed since a time. The two lists take a command each, so a trade that closed
 * between them would be counted twice. `listed` is a reading of the open ones from a moment ago.
 */
export async function tradesSince(
  foundation: XtbFoundation,
  from: Date,
  signal: AbortSignal | undefined,
  listed?: readonly Trade[],
): Promise<[open: readonly Trade[], closed: readonly Trade[]]> {
  let open = listed ?? (await openTrades(foundation, signal));
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const closed = await closedSince(foundation, from, signal);
    const closedIds = new Set(closed.map(positionId));
    const volumesIn = (trades: readonly Trade[]): string =>
      trades
        .flatMap((trade) => (closedIds.has(positionId(trade)) ? `${trade.order} ${trade.volume}` : []))
        .sort()
        .join();
    const before = volumesIn(open);
    if (before === "") return [open, closed];
    open = await openTrades(foundation, signal);
    if (volumesIn(open) === before) return [open, closed];
  }
  throw incomplete("trades", "they kept closing while it was read");
}
