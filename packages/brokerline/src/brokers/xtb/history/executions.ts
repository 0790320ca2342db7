import { add, type Decimal, negate, toDecimal } from "../../../model/decimal.js";
import type { RangeOptions } from "../../../model/options.js";
import type { OrderSide } from "../../../model/order.js";
import { DAY, toDate } from "../../../model/time.js";
import { incomplete } from "../../../paging/pages.js";
import { isWithin, resolveRange } from "../../../paging/windows.js";
import type { Trade } from "../api.js";
import { checkAccount, type Parts } from "../parts.js";
import { isBuy, isPendingOrder, isPosition, positionId, tradesSince, volumeOf } from "../trades.js";

/** The opening of a position, or the close of a part of it. */
export interface Execution {
  readonly id: string;
  readonly orderId: string;
  readonly isOpening: boolean;
  readonly symbol: string;
  readonly side: OrderSide;
  readonly quantity: Decimal;
  readonly price: Decimal | undefined;
  /** The records have one commission for opening and closing together. Positive for a cost. */
  readonly commission: Decimal | undefined;
  readonly time: Date;
  readonly raw: Trade;
}

export interface CashMove {
  readonly time: Date;
  readonly raw: Trade;
}

function timeOf(raw: Trade, time: number | null | undefined): Date {
  const date = toDate(time);
  if (!date) throw incomplete("trades", `trade ${raw.order} has no time`);
  return date;
}

function executionOf({ orderIds }: Parts, raw: Trade, isOpening: boolean): Execution {
  const commission = toDecimal(raw.commission);
  return {
    id: isOpening ? `${positionId(raw)}-open` : String(raw.order),
    orderId: isOpening ? orderIds.of(raw) : orderIds.ofClose(raw),
    isOpening,
    symbol: raw.symbol ?? "",
    side: isBuy(raw) === isOpening ? "buy" : "sell",
    quantity: volumeOf(raw),
    price: toDecimal(isOpening ? raw.open_price : raw.close_price),
    commission: commission && negate(commission),
    time: timeOf(raw, isOpening ? raw.open_time : (raw.close_time ?? raw.open_time)),
    raw,
  };
}

/** A position that was closed in parts has a record for each, and together they are what was opened. */
function openingsOf(parts: Parts, trades: readonly Trade[]): Execution[] {
  const openings = new Map<string, Execution>();
  for (const part of trades.map((raw) => executionOf(parts, raw, true))) {
    const { quantity = "0", commission = "0", raw = part.raw } = openings.get(part.id) ?? {};
    const sums = {
      quantity: add(quantity, part.quantity),
      commission: part.commission && add(commission, part.commission),
    };
    openings.set(part.id, { ...part, ...sums, raw });
  }
  return [...openings.values()];
}

/** What happened in a range. History is kept by the time of closing, so finding what was opened takes all of it since. */
export async function historyOf(
  parts: Parts,
  accountId: string,
  options: RangeOptions | undefined,
): Promise<{ executions: Execution[]; moves: CashMove[] }> {
  checkAccount(parts, accountId);
  const range = resolveRange(options, parts.context.clock.now(), 30 * DAY);
  const [open, closed] = await tradesSince(parts, range.from, options?.signal);
  const isWanted = ({ time }: { time: Date }): boolean => isWithin(time, range);
  const opened = [...open, ...closed].filter((raw) => isPosition(raw) && raw.open_time);
  const closes = closed.filter(isPosition).map((raw) => executionOf(parts, raw, false));
  const moves = closed
    .filter((raw) => !isPosition(raw) && !isPendingOrder(raw))
    .map((raw) => ({ time: timeOf(raw, raw.close_time ?? raw.open_time), raw }));
  return { executions: [...openingsOf(parts, opened), ...closes].filter(isWanted), moves: moves.filter(isWanted) };
}
