import { isWorking, type Order } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { USER_ID } from "../context.js";
import { stamp } from "../eastern.js";

const actionOf = ({ side }: Pick<Order, "side">): string => (side === "buy" ? "Buy" : "Sell");

function stateOf({ status, filledQuantity, expired }: Order): string {
  if (expired) return "Expired";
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
    side: order.legs ? "Buy" : actionOf(order),
    orderType: "Limit",
    limitPrice: order.netPrice ?? order.limitPrice ?? null,
    stopPrice: order.trail?.amount ?? order.trail?.percent ?? order.stopPrice ?? null,
    triggerStopPrice: (order.trail && order.stopPrice) ?? null,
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
    legs: (order.legs ?? []).map((leg, legId) => {
      const { symbol, id: symbolId } = leg.instrument;
      return { legId, symbol, symbolId, side: actionOf(leg), legRatioQuantity: leg.ratio };
    }),
    strategyType: "SingleLeg",
    orderGroupId: 0,
    orderClass: null,
    ...order.details,
  };
}
