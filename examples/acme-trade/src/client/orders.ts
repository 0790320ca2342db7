import {
  type Order,
  type OrderAdapter,
  type OrderStatus,
  type Receipt,
  refOf,
  requiredDecimal,
  rowsOf,
  toDecimal,
} from "brokerline/kit";
import type { operations } from "../api/types.js";
import { quote, type Stocks } from "./market.js";
import { positions } from "./portfolio.js";
import type { AcmeTradeKit, Schemas } from "./types.js";

type Row = Schemas["Order"];
type Body = operations["placeOrder"]["requestBody"]["content"]["application/json"];

/** The broker may add a state at any time, and one that is not known must not pass for one that is. */
function statusOf({ state, filled }: Row): OrderStatus {
  if (state === "open") return filled > 0 ? "partially_filled" : "open";
  return (["filled", "cancelled", "rejected"] as const).find((known) => known === state) ?? "unknown";
}

const toOrder = (accountId: string, raw: Row): Order<Row> => ({
  id: raw.id,
  accountId,
  clientOrderId: raw.terms.reference,
  symbol: raw.terms.symbol,
  instrumentId: raw.terms.symbol,
  side: (["buy", "sell"] as const).find((side) => side === raw.terms.side),
  type: raw.terms.limit === undefined ? "market" : "limit",
  status: statusOf(raw),
  quantity: requiredDecimal(raw.terms.quantity, "an order's quantity"),
  filledQuantity: toDecimal(raw.filled),
  limitPrice: toDecimal(raw.terms.limit),
  timeInForce: (["day", "gtc"] as const).find((time) => time === raw.terms.duration),
  raw,
});

const toReceipt = (raw: Row): Receipt => ({ id: raw.id, status: statusOf(raw), raw });

export const orderAdapter = (kit: AcmeTradeKit, stocks: Stocks): OrderAdapter<Body, Row> => ({
  orderId: /^[1-9]\d*$/,
  clientOrderId: /^[\w-]{1,40}$/,
  changesInPlace: true,

  async prepare(order, { signal }) {
    const { id, symbol } = await stocks.resolve(refOf(order), signal);
    const { side, quantity, limitPrice: limit, clientOrderId: reference } = order;
    return {
      ticket: { symbol, side, quantity, limit, reference, duration: order.timeInForce === "gtc" ? "gtc" : "day" },
      instrument: { id, symbol, multiplier: "1", marketPrice: async () => (await quote(kit, id, signal)).last },
    };
  },
  async preview(body, { signal }) {
    const raw = await kit.call("previewOrder", { body, signal });
    return { commission: toDecimal(raw.fee), currency: "USD", warnings: [], raw };
  },
  place: async (body, { accountId, signal }) =>
    toReceipt(await kit.call("placeOrder", { path: { accountId }, body, signal })),
  modify: async ({ id: orderId }, body, { accountId, signal }) =>
    toReceipt(await kit.call("changeOrder", { path: { accountId, orderId }, body, signal })),
  cancel: (orderId, { accountId, signal }) => kit.call("cancelOrder", { path: { accountId, orderId }, signal }),
  positions: ({ accountId, signal }) => positions(kit, accountId, signal).all(),
  async list({ accountId, signal }) {
    const rows = rowsOf(await kit.call("listOrders", { path: { accountId }, signal }), "orders");
    return rows.map((raw) => toOrder(accountId, raw));
  },
});
