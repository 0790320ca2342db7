import { unlessZero } from "../../../model/decimal.js";
import type { Order, OrderStatus } from "../../../model/order.js";
import { addDays, dayIn, SECOND, startOfDay, toDate } from "../../../model/time.js";
import type { Trade } from "../api.js";
import { type Parts, SERVER_ZONE } from "../parts.js";
import { isBuy, isPendingOrder, volumeOf } from "../trades.js";

/** The server's next midnight, at which a day order lapses. */
export function endOfDay(time: number): number {
  return startOfDay(addDays(dayIn(time, SERVER_ZONE), 1), SERVER_ZONE).getTime();
}

/** A second before the day ends, so that an order which is good till today is not read back as a day order. */
export function lastSecondOf(day: string): number {
  return startOfDay(addDays(day, 1), SERVER_ZONE).getTime() - SECOND;
}

function lifeOf({ expiration, open_time }: Trade): Pick<Order, "timeInForce" | "goodTill"> {
  if (!expiration) return { timeInForce: "gtc" };
  const goodTill = dayIn(expiration, SERVER_ZONE);
  if (expiration === lastSecondOf(goodTill)) return { timeInForce: "gtc", goodTill };
  return { timeInForce: open_time !== undefined && expiration === endOfDay(open_time) ? "day" : undefined };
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
    const fill = { filledQuantity: quantity, averageFillPrice: price, updatedAt: common.createdAt };
    return { ...common, type: "market", status: "filled", ...fill };
  }
  const pricing =
    raw.cmd < 4 ? ({ type: "limit", limitPrice: price } as const) : ({ type: "stop", stopPrice: price } as const);
  const updatedAt = toDate(raw.close_time);
  return { ...common, ...pricing, status: pendingStatus(raw), ...lifeOf(raw), updatedAt };
}

/** The order that closed a position, or a part of it. The comment says when a stop did. */
export function closingOrder(parts: Parts, raw: Trade): Order<Trade> {
  return {
    ...openingOrder(parts, raw),
    id: parts.orderIds.ofClose(raw),
    intent: "close",
    clientOrderId: undefined,
    side: isBuy(raw) ? "sell" : "buy",
    averageFillPrice: unlessZero(raw.close_price),
    statusMessage: raw.comment || undefined,
    createdAt: toDate(raw.close_time),
    updatedAt: toDate(raw.close_time),
  };
}
