import { toDecimal } from "../../../model/decimal.js";
import type { Order, OrderSide, OrderStatus, OrderType, TimeInForce } from "../../../model/order.js";
import { toDate } from "../../../model/time.js";
import type { Schemas } from "../api.js";

export type OrderRow = Schemas["Order"];

export const ACTIONS = { buy: "Buy", sell: "Sell" } as const;
export const TYPES = { market: "Market", limit: "Limit", stop: "Stop", stop_limit: "StopLimit" } as const;
export const TIMES_IN_FORCE = {
  day: "Day",
  gtc: "GoodTillCanceled",
  ioc: "ImmediateOrCancel",
  fok: "FillOrKill",
} as const;
export const EXTENDED_DAY = "GoodTillExtendedDay";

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

const typeOf = reversed<OrderType>(TYPES);
const timeInForceOf = reversed<TimeInForce>({ ...TIMES_IN_FORCE, day: ["Day", EXTENDED_DAY] });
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

export function toOrder(accountId: string, raw: OrderRow): Order<OrderRow> {
  const hasLegs = (raw.legs?.length ?? 0) > 1;
  // A strategy's own symbol is that of its underlying.
  const optionLeg = raw.legs?.find(({ symbol }) => symbol && symbol !== raw.symbol);
  return {
    id: String(raw.id),
    accountId,
    symbol: optionLeg?.symbol ?? raw.symbol,
    instrumentId: hasLegs ? undefined : (optionLeg ?? raw).symbolId?.toString(),
    side: hasLegs ? undefined : sideOf(raw.side),
    type: hasLegs ? "other" : (typeOf(raw.orderType) ?? "other"),
    status: statusOf(raw.state) ?? "unknown",
    quantity: toDecimal(raw.totalQuantity) ?? "",
    filledQuantity: toDecimal(raw.filledQuantity),
    limitPrice: toDecimal(raw.limitPrice),
    stopPrice: toDecimal(raw.stopPrice),
    averageFillPrice: toDecimal(raw.avgExecPrice || undefined),
    timeInForce: timeInForceOf(raw.timeInForce),
    statusMessage: raw.rejectionReason || raw.clientReasonStr || undefined,
    createdAt: toDate(raw.creationTime),
    updatedAt: toDate(raw.updateTime),
    raw,
  };
}
