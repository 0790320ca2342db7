import { multiply, toDecimal } from "../../../model/decimal.js";
import type {
  Order,
  OrderIntent,
  OrderLeg,
  OrderSide,
  OrderStatus,
  OrderType,
  TimeInForce,
} from "../../../model/order.js";
import { toDate } from "../../../model/time.js";
import { netPriceOf } from "../../../orders/groups/spread.js";
import type { Schemas } from "../api.js";
import { termsOf } from "../terms.js";

export type OrderRow = Schemas["Order"];

export const ACTIONS = { buy: "Buy", sell: "Sell" } as const;
export const TYPES = { market: "Market", limit: "Limit", stop: "Stop", stop_limit: "StopLimit" } as const;
export const AUCTION_TYPES = { open: "LimitOnOpen", close: "LimitOnClose" } as const;
/** These have their distance from the market as `stopPrice`. */
export const TRAILING_TYPES = { amount: "TrailStopInDollar", percent: "TrailStopInPercentage" } as const;
export const TIMES_IN_FORCE = {
  day: "Day",
  gtc: "GoodTillCanceled",
  ioc: "ImmediateOrCancel",
  fok: "FillOrKill",
} as const;
export const EXTENDED_DAY = "GoodTillExtendedDay";
export const TILL_DATE = "GoodTillDate";

/** Finds our word for one of Questrade's. */
function reversed<Ours extends string>(
  table: Partial<Record<Ours, string | string[]>>,
): (theirs: unknown) => Ours | undefined {
  const pairs = Object.entries(table).flatMap(([ours, theirs]) =>
    [theirs].flat().map((word) => [word, ours as Ours] as const),
  );
  const words = new Map<unknown, Ours>(pairs);
  return (theirs) => words.get(theirs);
}

const typeOf = reversed<OrderType | "trailing_stop">({
  ...TYPES,
  limit: [TYPES.limit, ...Object.values(AUCTION_TYPES)],
  trailing_stop: Object.values(TRAILING_TYPES),
});
const auctionOf = reversed<"open" | "close">(AUCTION_TYPES);
/** A plain `Buy` or `Sell` does not tell. */
const intentOf = reversed<OrderIntent>({ open: ["Short", "BTO", "STO"], close: ["Cov", "BTC", "STC"] });
const timeInForceOf = reversed<TimeInForce>({
  ...TIMES_IN_FORCE,
  day: ["Day", EXTENDED_DAY],
  gtc: [TIMES_IN_FORCE.gtc, TILL_DATE],
});
export const sideOf = reversed<OrderSide>({ buy: ["Buy", "Cov", "BTO", "BTC"], sell: ["Sell", "Short", "STO", "STC"] });
/** `Stopped` and `Suspended` are left unknown, which counts as open. */
const statusOf = reversed<OrderStatus>({
  pending: ["Pending", "Queued", "PendingRiskReview", "ContingentOrder"],
  open: ["Accepted", "Triggered", "Activated", "ReplacePending"],
  partially_filled: "Partial",
  filled: "Executed",
  cancelling: "CancelPending",
  cancelled: ["Canceled", "PartialCanceled"],
  replaced: "Replaced",
  rejected: ["Failed", "Rejected"],
  expired: "Expired",
});

function spreadTerms({ legs = [], totalQuantity, limitPrice }: OrderRow): Partial<Order> {
  const toLeg = ({ symbol = "", symbolId, side, legRatioQuantity }: Schemas["OrderLeg"]): OrderLeg => ({
    symbol,
    instrumentId: symbolId?.toString(),
    ...termsOf(symbol),
    side: sideOf(side) as OrderSide,
    intent: intentOf(side),
    quantity: multiply(toDecimal(totalQuantity) ?? "0", toDecimal(legRatioQuantity) ?? "1"),
  });
  const price = toDecimal(limitPrice);
  return { legs: legs.map(toLeg), netPrice: price === undefined ? undefined : netPriceOf(price) };
}

function plainTerms(raw: OrderRow, symbol: string): Partial<Order> {
  const [type = "other", distance] = [typeOf(raw.orderType), toDecimal(raw.stopPrice)];
  const terms = {
    ...termsOf(symbol),
    side: sideOf(raw.side),
    intent: intentOf(raw.side),
    auction: auctionOf(raw.orderType),
  };
  if (type !== "trailing_stop" || distance === undefined) return { ...terms, type };
  const trail = raw.orderType === TRAILING_TYPES.percent ? { percent: distance } : { amount: distance };
  return { ...terms, type, trail, stopPrice: toDecimal(raw.triggerStopPrice || undefined) };
}

export function toOrder(accountId: string, raw: OrderRow): Order<OrderRow> {
  const hasLegs = (raw.legs?.length ?? 0) > 1;
  // A strategy's own symbol is that of its underlying.
  const optionLeg = raw.legs?.find(({ symbol }) => symbol && symbol !== raw.symbol);
  const symbol = optionLeg?.symbol ?? raw.symbol;
  const isExit = raw.orderGroupId && raw.orderClass && raw.orderClass !== "Primary";
  return {
    id: String(raw.id),
    accountId,
    symbol,
    instrumentId: hasLegs ? undefined : (optionLeg ?? raw).symbolId?.toString(),
    type: "other",
    status: statusOf(raw.state) ?? "unknown",
    quantity: toDecimal(raw.totalQuantity) ?? "",
    filledQuantity: toDecimal(raw.filledQuantity),
    limitPrice: toDecimal(raw.limitPrice),
    stopPrice: toDecimal(raw.stopPrice),
    averageFillPrice: toDecimal(raw.avgExecPrice || undefined),
    timeInForce: timeInForceOf(raw.timeInForce),
    goodTill: raw.timeInForce === TILL_DATE ? raw.gtdDate?.slice(0, 10) : undefined,
    extendedHours: raw.timeInForce === EXTENDED_DAY || undefined,
    ...(hasLegs ? spreadTerms(raw) : plainTerms(raw, symbol)),
    groupId: isExit ? String(raw.orderGroupId) : undefined,
    statusMessage: raw.rejectionReason || raw.clientReasonStr || undefined,
    createdAt: toDate(raw.creationTime),
    updatedAt: toDate(raw.updateTime),
    raw,
  };
}
