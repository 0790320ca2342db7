import { type Execution, HOUR, type OrderEvent } from "../../../kit/index.js";
import { hasExpired, termsOf } from "../orders/request.js";
import type { Feed } from "./feed.js";

const ROUTING = ["ExecutionRequested", "ExecutionRequestCreated", "ExecutionRequestCompleted"];
const REMARK_EVERY_MS = 8 * HOUR;

/** The types of the messages. A replaced order's are those of a cancellation, and a rejected one's are nearly so. */
function typesOf({ type, order }: OrderEvent): string[] {
  if (type === "execution") return ["OrderFillCompleted"];
  if (type === "modified" || type === "released") return ["OrderAccepted"];
  if (type === "rejected")
    return [order.updatedAt > order.createdAt ? "CancelAccepted" : "OrderCreated", "OrderUROutCompleted"];
  if (type === "accepted") {
    return [
      ...(termsOf(order).replaces ? ["ChangeCreated", "ChangeAccepted"] : ["OrderCreated", "OrderAccepted"]),
      ...ROUTING,
    ];
  }
  return hasExpired(order) ? ["OrderExpired"] : ["CancelAccepted", "ExecutionCreated", "OrderUROutCompleted"];
}

/** Millionths, left out when there are none. */
function decimal(value: number): object {
  const units = BigInt(Math.round(value * 1e6));
  return { ...(units > 0 && { lo: String(units) }), signScale: 12 };
}

/** It counts the contracts or shares of one leg. */
function fillInfo({ id, order, instrument, quantity, price }: Execution): object {
  const ratio = order.legs?.find((leg) => leg.instrument === instrument)?.ratio ?? 1;
  const left = (order.quantity - order.filledQuantity) * ratio;
  return {
    LegId: order.id,
    LegStatus: left > 0 ? "LegOpen" : "LegClosed",
    QuantityInfo: {
      CumulativeQuantity: decimal(order.filledQuantity * ratio),
      LeavesQuantity: decimal(left),
      AveragePrice: decimal(order.legs ? price : order.averagePrice),
    },
    ExecutionInfo: { ExecutionId: id, ExecutionQuantity: decimal(quantity), ExecutionPrice: decimal(price) },
    OrderInfoForTransactionPosting: { Symbol: instrument.symbol, Quantity: decimal(order.quantity * ratio) },
  };
}

function detailsOf(type: string, event: OrderEvent): object | undefined {
  const { order } = event;
  if (event.type === "execution") return { OrderFillCompletedEventOrderLegQuantityInfo: fillInfo(event.execution) };
  if (type === "ChangeCreated")
    return { ChangeCreatedEventEquityOrder: { ParentSchwabOrderID: termsOf(order).replaces } };
  if (type !== "OrderUROutCompleted") return undefined;
  const rejection = { OutCancelType: "SystemReject", ValidationDetail: [{ NgOMSRuleDescription: order.reason }] };
  return { OrderUROutCompletedEvent: event.type === "rejected" ? rejection : { OutCancelType: "ClientCancel" } };
}

export const activity: Feed = ({ kit, push }) => {
  let seq = 0;
  const remark = (): void => push({ 1: kit.account.id, 2: "", 3: "Feature not supported", seq: ++seq });
  const stopRemarks = kit.isRealistic ? kit.schedule.every(REMARK_EVERY_MS, remark) : undefined;
  const stopEvents = kit.orders.events.add((event) => {
    const account = kit.accountOf(event.order).id;
    for (const type of typesOf(event)) {
      const BaseEvent = { EventType: type, ...detailsOf(type, event) };
      const payload = { SchwabOrderID: event.order.id, AccountNumber: account, BaseEvent };
      push({ 1: account, 2: type, 3: JSON.stringify(payload), seq: ++seq });
    }
  });
  return () => {
    stopRemarks?.();
    stopEvents();
  };
};
