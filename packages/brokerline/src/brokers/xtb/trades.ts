import { BrokerError } from "../../core/errors.js";
import { type Decimal, toDecimal } from "../../model/decimal.js";
import { rowsOf } from "../../paging/pages.js";
import type { TimeRange } from "../../paging/windows.js";
import type { Trade, XtbFoundation } from "./api.js";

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

export async function openTrades(
  { transport }: XtbFoundation,
  signal: AbortSignal | undefined,
): Promise<readonly Trade[]> {
  const { returnData } = await transport.call("getTrades", { body: { openedOnly: true }, signal });
  return rowsOf(returnData, "open trades");
}

/** Without `to`, up to the server's present. */
export async function closedTrades(
  { transport }: XtbFoundation,
  { from, to }: Pick<TimeRange, "from"> & Partial<TimeRange>,
  signal: AbortSignal | undefined,
): Promise<readonly Trade[]> {
  // A start of 0 would mean a month ago, and whether the start is included is not documented.
  const body = { start: Math.max(1, from.getTime() - 1), end: to?.getTime() ?? 0 };
  return rowsOf((await transport.call("getTradesHistory", { body, signal })).returnData, "closed trades");
}
