import { isWorking, type Order } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { USER_ID } from "../context.js";
import { stamp } from "../eastern.js";

export const ORDER_TYPES = { market: "Market", limit: "Limit", stop: "Stop", stop_limit: "StopLimit" } as const;

function stateOf({ status, filledQuantity }: Order): string {
  if (status === "open") return filledQuantity > 0 ? "Partial" : "Accepted";
  if (status === "cancelled") return filledQuantity > 0 ? "PartialCanceled" : "Canceled";
  return { held: "ContingentOrder", filled: "Executed", replaced: "Replaced", rejected: "Rejected" }[status];
}

/** The ticket's `details` hold the fields that only echo the request. */
export function orderRow(order: Order): object {
  const left = round(order.quantity - order.filledQuantity, 8);
  return {
    id: Number(order.id),
    symbol: order.instrument.symbol,
    symbolId: order.instrument.id,
    totalQuantity: order.quantity,
    openQuantity: isWorking(order) ? left : 0,
    filledQuantity: order.filledQuantity,
    canceledQuantity: order.status === "cancelled" ? left : 0,
    side: order.side === "buy" ? "Buy" : "Sell",
    orderType: ORDER_TYPES[order.type],
    limitPrice: order.limitPrice ?? null,
    stopPrice: order.stopPrice ?? null,
    triggerStopPrice: null,
    isAllOrNone: false,
    isAnonymous: false,
    icebergQuantity: null,
    minQuantity: null,
    avgExecPrice: order.averagePrice,
    lastExecPrice: order.executions.at(-1)?.price ?? null,
    source: "TradingAPI",
    timeInForce: order.timeInForce,
    gtdDate: null,
    state: stateOf(order),
    rejectionReason: order.reason ?? "",
    chainId: Number(order.id),
    creationTime: stamp(order.createdAt),
    updateTime: stamp(order.updatedAt),
    notes: "",
    primaryRoute: "AUTO",
    secondaryRoute: "AUTO",
    orderRoute: order.instrument.exchange,
    comissionCharged: order.executions.reduce((total, { commission }) => total + commission, 0),
    userId: USER_ID,
    placementCommission: null,
    legs: [],
    strategyType: "SingleLeg",
    orderGroupId: 0,
    orderClass: null,
    ...order.details,
  };
}
