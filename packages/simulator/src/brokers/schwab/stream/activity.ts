import type { Execution, OrderEvent } from "../../../kit/index.js";
import { ACCOUNT_NUMBER } from "../wire.js";
import type { Feed } from "./feed.js";

const CANCELLATION = ["CancelAccepted", "ExecutionCreated", "OrderUROutCompleted"];

/** Schwab's names for a rejection, a replacement and a partial fill are not known, so the nearest ones stand in. */
const MESSAGES: Readonly<Record<OrderEvent["type"], readonly string[]>> = {
  accepted: [
    "OrderCreated",
    "OrderAccepted",
    "ExecutionRequested",
    "ExecutionRequestCreated",
    "ExecutionRequestCompleted",
  ],
  rejected: ["OrderCreated", "OrderUROutCompleted"],
  modified: ["OrderAccepted"],
  released: ["OrderAccepted"],
  execution: ["OrderFillCompleted"],
  cancelled: CANCELLATION,
  replaced: CANCELLATION,
};

/** Millionths in 32-bit words, each left out when it is zero. */
function decimal(value: number): object {
  const units = BigInt(Math.round(value * 1e6));
  const [lo, mid] = [units & 0xffff_ffffn, units >> 32n];
  return { ...(lo > 0 && { lo: String(lo) }), ...(mid > 0 && { mid: String(mid) }), signScale: 12 };
}

function fillInfo({ id, order, quantity, price }: Execution): object {
  const left = order.quantity - order.filledQuantity;
  return {
    LegId: order.id,
    LegStatus: left > 0 ? "LegOpen" : "LegClosed",
    QuantityInfo: {
      CumulativeQuantity: decimal(order.filledQuantity),
      LeavesQuantity: decimal(left),
      AveragePrice: decimal(order.averagePrice),
    },
    ExecutionInfo: { ExecutionId: id, ExecutionQuantity: decimal(quantity), ExecutionPrice: decimal(price) },
    OrderInfoForTransactionPosting: { Symbol: order.instrument.symbol, Quantity: decimal(order.quantity) },
  };
}

export const activity: Feed = ({ kit, push }) => {
  let seq = 0;
  return kit.orders.events.add((event) => {
    const fill = event.type === "execution" && {
      OrderFillCompletedEventOrderLegQuantityInfo: fillInfo(event.execution),
    };
    for (const type of MESSAGES[event.type]) {
      const payload = {
        SchwabOrderID: event.order.id,
        AccountNumber: ACCOUNT_NUMBER,
        BaseEvent: { EventType: type, ...fill },
      };
      push({ 1: ACCOUNT_NUMBER, 2: type, 3: JSON.stringify(payload), seq: ++seq });
    }
  });
};
