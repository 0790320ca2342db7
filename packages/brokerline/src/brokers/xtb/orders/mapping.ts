import { unlessZero } from "../../../model/decimal.js";
import type { Order, OrderStatus, TimeInForce } from "../../../model/order.js";
import { addDays, dayIn, startOfDay, toDate } from "../../../model/time.js";
import type { Trade } from "../api.js";
import { type Parts, SERVER_ZONE } from "../parts.js";
import { isBuy, isPendingOrder, volumeOf } from "../trades.js";

/** The server's next midnight, at which a day order lapses. */
export function endOfDay(time: number): number {
  return startOfDay(addDays(dayIn(time, SERVER_ZONE), 1), SERVER_ZONE).getTime();
}

function timeInForceOf({ expiration, open_time }: Trade): TimeInForce | undefined {
  if (!expiration) return "gtc";
  return open_time !== undefined && expiration === endOfDay(open_time) ? "day" : undefined;
}

function pendingStatus({ closed, state, expiration, close_time }: Trade): OrderStatus {
  if (!closed && state !== "Deleted") return "open";
  return expiration && close_time && close_time >= expiration ? "expired" : "cancelled";
}

/** The order that made a trade. A position's record does not say what kind of order that was. */
export function openingOrder({ accountId, orderIds }: Parts, raw: Trade): Order<Trade> {
  const [quantity, price] = [volumeOf(raw), unlessZero(raw.open_price)];
  const common = {
    id: orderIds.of(raw),
    accountId,
    clientOrderId: raw.customComment || undefined,
    symbol: raw.symbol ?? "",
    instrumentId: raw.symbol ?? undefined,
    side: isBuy(raw) ? "buy" : "sell",
    quantity,
    createdAt: toDate(raw.open_time),
    raw,
  } as const;
  if (!isPendingOrder(raw)) {
    return { ...common, type: "market", status: "filled", filledQuantity: quantity, averageFillPrice: price };
  }
  const pricing =
    raw.cmd < 4 ? ({ type: "limit", limitPrice: price } as const) : ({ type: "stop", stopPrice: price } as const);
  const updatedAt = toDate(raw.close_time);
  return { ...common, ...pricing, status: pendingStatus(raw), timeInForce: timeInForceOf(raw), updatedAt };
}

/** The order that closed a position, or a part of it. The comment says when a stop did. */
export function closingOrder(parts: Parts, raw: Trade): Order<Trade> {
  return {
    ...openingOrder(parts, raw),
    id: String(raw.order),
    clientOrderId: undefined,
    side: isBuy(raw) ? "sell" : "buy",
    averageFillPrice: unlessZero(raw.close_price),
    statusMessage: raw.comment || undefined,
    createdAt: toDate(raw.close_time),
  };
}
