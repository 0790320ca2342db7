import { isWorking, type Kit, type Order } from "../../../kit/index.js";
import { traderInstrument, traderTime } from "../wire.js";
import { ordersIn, type Strategy } from "./book.js";
import { hasExpired, type Leg, termsOf } from "./request.js";

const STATUSES: Readonly<Record<Order["status"], string>> = {
  held: "AWAITING_PARENT_ORDER",
  open: "WORKING",
  filled: "FILLED",
  cancelled: "CANCELED",
  replaced: "REPLACED",
  rejected: "REJECTED",
};

export function legRow(kit: Kit, { instrument, instruction, intent, quantity }: Leg, index: number): object {
  const positionEffect = intent === "open" ? "OPENING" : "CLOSING";
  const shown = traderInstrument(kit, instrument);
  return { orderLegType: shown.assetType, legId: index + 1, instrument: shown, instruction, positionEffect, quantity };
}

/** A cancellation is listed as an execution too, at a price of zero. */
function activities(order: Order): object[] {
  const { legs } = termsOf(order);
  const ratioOf = (index: number): number => order.legs?.[index]?.ratio ?? 1;
  const activity = (executionType: string, quantity: number, prices: number[], time: number): object => ({
    activityType: "EXECUTION",
    executionType,
    quantity,
    executionLegs: legs.map((leg, index) => ({
      legId: index + 1,
      quantity: quantity * ratioOf(index),
      price: prices[index] ?? 0,
      time: traderTime(time),
      instrumentId: leg.instrument.id,
    })),
  });
  // A fill of a spread is one execution for each leg.
  const fills = order.executions.flatMap(({ quantity, time }, at) => {
    const prices = order.executions.slice(at, at + legs.length).map(({ price }) => price);
    return at % legs.length === 0 ? [activity("FILL", quantity / ratioOf(0), prices, time)] : [];
  });
  if (order.status !== "cancelled" && order.status !== "replaced") return fills;
  return [...fills, activity("CANCELED", order.quantity - order.filledQuantity, [], order.updatedAt)];
}

function orderFields(kit: Kit, order: Order): object {
  const { legs, echo } = termsOf(order);
  const { quantity, filledQuantity } = order;
  const done = activities(order);
  return {
    ...echo,
    quantity,
    filledQuantity,
    remainingQuantity: isWorking(order) ? quantity - filledQuantity : 0,
    requestedDestination: echo.requestedDestination ?? "AUTO",
    orderLegCollection: legs.map((leg, index) => legRow(kit, leg, index)),
    closeTime: isWorking(order) ? undefined : traderTime(order.updatedAt),
    statusDescription: order.reason,
    orderActivityCollection: done.length > 0 ? done : undefined,
  };
}

export function statusOf(strategy: Strategy): string {
  const orders = ordersIn(strategy);
  const telling =
    strategy.order ?? orders.find(isWorking) ?? orders.find(({ status }) => status === "filled") ?? orders[0];
  if (!telling) return "UNKNOWN";
  if (telling.status === "held" && telling.parked)
    return termsOf(telling).releaseAt ? "AWAITING_RELEASE_TIME" : "PENDING_ACTIVATION";
  return hasExpired(telling) ? "EXPIRED" : STATUSES[telling.status];
}

export function strategyRow(kit: Kit, strategy: Strategy): object {
  const { id, enteredAt, order, children } = strategy;
  const isLive = ordersIn(strategy).some(isWorking);
  return {
    ...(order ? orderFields(kit, order) : { orderStrategyType: "OCO" }),
    orderId: Number(id),
    cancelable: isLive,
    editable: isLive && order !== undefined,
    status: statusOf(strategy),
    enteredTime: traderTime(enteredAt),
    accountNumber: Number(kit.accountOf(strategy).id),
    childOrderStrategies: children.length > 0 ? children.map((child) => strategyRow(kit, child)) : undefined,
  };
}
