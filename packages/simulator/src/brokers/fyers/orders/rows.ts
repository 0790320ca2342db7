import type { Order } from "../../../kit/index.js";
import { placeOf, rootOf, tokenOf, typeOf } from "../listings.js";
import { indianTime, seconds } from "../time.js";
import { type Fields, USER_ID } from "../wire.js";
import { ORDER_TYPES } from "./ticket.js";

const STATUS = { cancelled: 1, replaced: 1, filled: 2, held: 4, rejected: 5, open: 6 };
const FINE_STATUS = { cancelled: 91, replaced: 91, filled: 90, held: 20, rejected: 92, open: 22 };

export const tagOf = (order: Order | undefined): string => (order?.clientId ? `1:${order.clientId}` : "2:Untagged");

export function orderRow(order: Order): Fields {
  const { id, instrument, details = {} } = order;
  return {
    id,
    id_fyers: details.id_fyers,
    parentId: order.parentId,
    clientId: USER_ID,
    orderTag: tagOf(order),
    source: details.source ?? "ITS",
    symbol: instrument.symbol,
    ex_sym: rootOf(instrument),
    description: instrument.name,
    fyToken: tokenOf(instrument),
    instrument: typeOf(instrument),
    ...placeOf(instrument),
    type: ORDER_TYPES.indexOf(order.type) + 1,
    side: order.side === "buy" ? 1 : -1,
    productType: details.productType,
    orderValidity: order.timeInForce ?? "DAY",
    offlineOrder: details.offlineOrder === true,
    disclosedQty: details.disclosedQty ?? 0,
    stopLoss: details.stopLoss,
    takeProfit: details.takeProfit,
    qty: order.quantity,
    filledQty: order.filledQuantity,
    remainingQuantity: order.quantity - order.filledQuantity,
    limitPrice: order.limitPrice ?? 0,
    stopPrice: order.stopPrice ?? 0,
    tradedPrice: order.averagePrice,
    status: STATUS[order.status],
    message: order.reason ?? "",
    orderDateTime: indianTime(order.createdAt),
  };
}

/** The order as the socket names it. What is still zero is left out. */
export function orderUpdate(order: Order): Fields {
  const row = orderRow(order);
  return {
    id: row.id,
    id_fyers: row.id_fyers,
    id_parent: row.parentId,
    client_id: USER_ID,
    ordertag: row.orderTag,
    ord_source: row.source,
    symbol: row.symbol,
    symbol_exch: row.ex_sym,
    symbol_desc: row.description,
    fy_token: row.fyToken,
    ...placeOf(order.instrument),
    instrument: row.instrument,
    ord_type: row.type,
    tran_side: row.side,
    product_type: row.productType,
    validity: row.orderValidity,
    offline_flag: row.offlineOrder,
    qty: row.qty,
    qty_remaining: row.remainingQuantity,
    qty_filled: row.filledQty || undefined,
    price_limit: order.limitPrice,
    price_stop: order.stopPrice,
    price_traded: row.tradedPrice || undefined,
    org_ord_status: row.status,
    ord_status: FINE_STATUS[order.status],
    oms_msg: order.reason,
    time_oms: row.orderDateTime,
    time_epoch_oms: seconds(order.createdAt),
    update_time_epoch_oms: seconds(order.updatedAt),
  };
}
