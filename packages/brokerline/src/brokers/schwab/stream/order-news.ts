import { compare, multiply, toDecimal } from "../../../model/decimal.js";
import type { Order } from "../../../model/order.js";
import { isOpen } from "../../../orders/status.js";
import type { OrderRow } from "../orders/mapping.js";
import type { SchwabActivity } from "./activity.js";

/** What a message proves about an order. `"unclear"` is a change of which only the record can tell the outcome. */
export type News = Partial<Order<never>> | "unclear";

/** The order that a message shows to have been replaced. Its own messages read like those of a cancellation. */
export function replacedIn({ orderId, payload }: SchwabActivity): string | undefined {
  const { CancelAcceptedEvent: cancel, ChangeCreatedEventEquityOrder: change } = payload?.BaseEvent ?? {};
  const namesSuccessor = cancel?.LegCancelRequestInfoList?.some((leg) => Number(leg.ChangedNewSchwabOrderId) > 0);
  return namesSuccessor ? orderId : change?.ParentSchwabOrderID;
}

function endingIn({ payload }: SchwabActivity, isReplaced: boolean): News {
  const { OutCancelType, ValidationDetail = [] } = payload?.BaseEvent?.OrderUROutCompletedEvent ?? {};
  if (OutCancelType !== "SystemReject") return { status: isReplaced ? "replaced" : "cancelled" };
  const reasons = ValidationDetail.flatMap((detail) => detail.NgOMSRuleDescription ?? []);
  return { status: "rejected", statusMessage: reasons.join(" ") || undefined };
}

/** A message counts one leg's contracts or shares, and the record counts whole spreads. */
function isSpreadBehind({ raw, quantity, filledQuantity = "0" }: Order<OrderRow>, activity: SchwabActivity): boolean {
  const { filledQuantity: legFilled = "0", remainingQuantity } = activity.fill ?? {};
  if (remainingQuantity === "0") return true;
  const posting =
    activity.payload?.BaseEvent?.OrderFillCompletedEventOrderLegQuantityInfo?.OrderInfoForTransactionPosting;
  const legs = raw.orderLegCollection ?? [];
  const named = legs.find(({ instrument }) => instrument?.symbol === posting?.Symbol);
  const legSize = toDecimal(named?.quantity ?? Math.max(...legs.map((leg) => leg.quantity ?? 0))) ?? quantity;
  return compare(multiply(legFilled, quantity), multiply(filledQuantity, legSize)) > 0;
}

function fillIn(order: Order<OrderRow>, activity: SchwabActivity): News | undefined {
  const { filledQuantity, remainingQuantity, averagePrice } = activity.fill ?? {};
  const shown = order.filledQuantity ?? "0";
  // A few fills come with no figures.
  if (!filledQuantity) return shown === "0" ? "unclear" : undefined;
  if (order.side === undefined) return isSpreadBehind(order, activity) ? "unclear" : undefined;
  if (compare(filledQuantity, shown) <= 0) return undefined;
  return {
    status: remainingQuantity === "0" ? "filled" : "partially_filled",
    filledQuantity,
    averageFillPrice: averagePrice,
  };
}

/** What a message tells that the order's record, which lags behind the stream, does not show yet. */
export function newsFor(order: Order<OrderRow>, activity: SchwabActivity, isReplaced: boolean): News | undefined {
  if (!isOpen(order)) return undefined;
  if (activity.type === "OrderExpired") return { status: "expired" };
  if (activity.type === "OrderUROutCompleted") return endingIn(activity, isReplaced);
  return activity.type === "OrderFillCompleted" || activity.fill ? fillIn(order, activity) : undefined;
}

/** A record that is older than what the stream has told must not take a fill back. */
export function withFillsOf(known: Order | undefined, order: Order<OrderRow>): Order<OrderRow> {
  if (!known || !isOpen(order) || compare(known.filledQuantity ?? "0", order.filledQuantity ?? "0") <= 0) return order;
  const { status, filledQuantity, averageFillPrice } = known;
  return { ...order, status, filledQuantity, averageFillPrice };
}
