import { BrokerError, type Order, type OrderStatus, requiredDecimal, toDecimal } from "../../../kit/index.js";
import { describe } from "../market/symbols.js";
import type { Schemas } from "../types.js";
import { fromIndianTime, sideOf } from "../values.js";

type Row = Schemas["Gtt"];

const STATUSES = new Map<string, OrderStatus>([
  ["active", "open"],
  ["expired", "expired"],
  ["cancelled", "cancelled"],
  ["deleted", "cancelled"],
  ["disabled", "cancelled"],
  ["rejected", "rejected"],
]);

/** The leg that a pair is shown as: its stop, which is the lower trigger of a sale and the upper of a purchase. */
export const stopIndexOf = ({ orders }: Row): number =>
  orders.length > 1 && orders[0]?.transaction_type === "BUY" ? 1 : 0;

/** A trigger only sends an order, which Zerodha may refuse. */
function outcomeOf({ status, orders, meta }: Row): Pick<Order, "status" | "replacedBy" | "statusMessage"> {
  if (status !== "triggered")
    return { status: STATUSES.get(status) ?? "unknown", statusMessage: meta?.rejection_reason };
  const result = orders.find((leg) => leg.result)?.result?.order_result;
  if (result?.order_id) return { status: "replaced", replacedBy: result.order_id };
  return result?.status === "failed"
    ? { status: "rejected", statusMessage: result.rejection_reason }
    : { status: "unknown" };
}

export function fromGtt(accountId: string, raw: Row): Order<Row> {
  const index = stopIndexOf(raw);
  const leg = raw.orders[index];
  if (!leg) throw new BrokerError("invalid_reply", `The good-till-triggered order ${raw.id} holds no order`);
  const isLimit = leg.order_type === "LIMIT";
  return {
    id: String(raw.id),
    accountId,
    ...describe(raw.condition),
    side: sideOf(leg.transaction_type),
    type: isLimit ? "stop_limit" : "other",
    ...outcomeOf(raw),
    // Either leg may be the one that trades, so a close must allow for the larger.
    quantity: requiredDecimal(Math.max(...raw.orders.map(({ quantity }) => quantity)), "an order's quantity"),
    limitPrice: isLimit ? toDecimal(leg.price) : undefined,
    stopPrice: toDecimal(raw.condition.trigger_values[index]),
    timeInForce: "gtc",
    createdAt: fromIndianTime(raw.created_at),
    updatedAt: fromIndianTime(raw.updated_at),
    raw,
  };
}
