import { type Execution, isWorking, type Kit, type Order } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { identify } from "../listings.js";
import { type Fields, stamp, USER_ID } from "../wire.js";
import { ORDER_TYPES } from "./ticket.js";

function statusOf(order: Order): string {
  if (!isWorking(order)) return order.status === "filled" ? "COMPLETE" : order.status.toUpperCase();
  if (order.status === "held") return "AMO REQ RECEIVED";
  return order.stopPrice !== undefined && order.filledQuantity === 0 ? "TRIGGER PENDING" : "OPEN";
}

const shared = ({ id, instrument, side, details }: Order): Fields => ({
  order_id: id,
  ...identify(instrument),
  transaction_type: side.toUpperCase(),
  product: details?.product,
});

/** A market order can be listed as the limit order that its protection made of it. */
function pricesOf({ isRealistic, market }: Kit, order: Order): Fields {
  const { type, side, limitPrice = 0, stopPrice = 0, details } = order;
  if (!isRealistic || type !== "market")
    return { order_type: ORDER_TYPES[type], price: limitPrice, trigger_price: stopPrice };
  const reach = (Number(details?.protection) / 100) * (side === "buy" ? 1 : -1);
  const price = round((order.averagePrice || market.quote(order.instrument).last) * (1 + reach), 1);
  return { order_type: "LIMIT", price, trigger_price: 0 };
}

export function orderRow(kit: Kit, order: Order): Fields {
  const {
    quantity,
    filledQuantity,
    status,
    clientId,
    details: { variety, protection, disclosed = 0, minutes = 0 } = {},
  } = order;
  const tags = [clientId ?? [], protection ? ["mktp", `mktp:${Number(protection).toFixed(2)}`] : []].flat();
  const isAtExchange = status !== "rejected" && status !== "held";
  return {
    ...shared(order),
    placed_by: USER_ID,
    exchange_order_id: isAtExchange ? `11${order.id.slice(-14)}` : null,
    parent_order_id: null,
    status: statusOf(order),
    status_message: order.reason ?? null,
    order_timestamp: stamp(order.createdAt),
    exchange_timestamp: isAtExchange ? stamp(order.createdAt) : null,
    exchange_update_timestamp: isAtExchange ? stamp(order.updatedAt) : null,
    variety,
    validity: order.timeInForce,
    validity_ttl: minutes,
    quantity,
    disclosed_quantity: disclosed,
    ...pricesOf(kit, order),
    average_price: order.averagePrice,
    filled_quantity: filledQuantity,
    // It stays above zero on a cancelled order.
    pending_quantity: status === "rejected" ? 0 : quantity - filledQuantity,
    cancelled_quantity: status === "cancelled" ? quantity - filledQuantity : 0,
    market_protection: 0,
    meta: {},
    tag: clientId ?? null,
    ...(tags.length > 0 && { tags }),
  };
}

export const tradeRow = ({ id, order, quantity, price, time }: Execution): Fields => ({
  trade_id: id,
  ...shared(order),
  quantity,
  average_price: price,
  fill_timestamp: stamp(time),
  exchange_timestamp: stamp(time),
  order_timestamp: stamp(order.createdAt).slice(11),
});
