import {
  BrokerError,
  type CheckedOrder,
  closingByProduct,
  invalidOrder,
  isBrokerError,
  multiply,
  type Order,
  type OrderAdapter,
  type OrderCall,
  type OrderPreview,
  type Position,
  type Receipt,
  rowsOf,
  toDecimal,
  unlessZero,
} from "../../../kit/index.js";
import { isDelivery, positions, productOf } from "../account/portfolio.js";
import { describe, isCashMarket, shareOf, split } from "../market/symbols.js";
import type { Parts } from "../parts.js";
import type { Schemas } from "../types.js";
import { CURRENCY, fromIndianTime, rupees } from "../values.js";
import { instrumentFor } from "./instrument.js";
import { toOrder } from "./mapping.js";
import { type Ticket, toTicket, type ZerodhaOrderExtra } from "./ticket.js";

type Row = Schemas["Order"];

function toReceipt(raw: Schemas["Receipt"] | undefined): Receipt {
  if (!raw?.order_id) throw new BrokerError("order_outcome_unknown", "Zerodha's reply names no order");
  return { id: String(raw.order_id), raw };
}

/** An order's states, oldest first. There are none of an id that is not one of today's. */
async function historyOf(
  { kit }: Parts,
  order_id: string,
  signal: AbortSignal | undefined,
  retries?: number,
): Promise<Row[]> {
  try {
    return rowsOf(
      (await kit.call("getOrderHistory", { path: { order_id }, signal, retries })).data,
      "an order's states",
    );
  } catch (error) {
    if (isBrokerError(error, "not_found")) return [];
    throw error;
  }
}

function checkChange({ extra = {} }: CheckedOrder<ZerodhaOrderExtra>, { raw }: Order<Row>): void {
  const { product = raw.product, afterMarket = raw.variety === "amo" } = extra;
  if (product !== raw.product || afterMarket !== (raw.variety === "amo"))
    throw invalidOrder("a change cannot alter the product, or whether the order waits for the opening");
}

/** A change must state the protection again, and only a tag such as `mktp:0.50` shows what it was. */
function withProtectionOf(
  { raw }: Order<Row>,
  order: CheckedOrder<ZerodhaOrderExtra>,
): CheckedOrder<ZerodhaOrderExtra> {
  const kept = unlessZero(raw.tags?.findLast((tag) => tag.startsWith("mktp:"))?.slice("mktp:".length));
  if (order.limitPrice !== undefined) return order;
  return { ...order, extra: { ...order.extra, marketProtection: order.extra?.marketProtection ?? kept } };
}

async function preview(
  { kit }: Parts,
  { variety, form }: Ticket,
  { signal }: OrderCall,
): Promise<OrderPreview<Schemas["Margin"]>> {
  const {
    exchange,
    tradingsymbol,
    transaction_type,
    product,
    order_type,
    quantity,
    price = 0,
    trigger_price = 0,
  } = form;
  const body = [
    { exchange, tradingsymbol, transaction_type, variety, product, order_type, quantity, price, trigger_price },
  ];
  const [raw] = rowsOf((await kit.call("getMargins", { body, signal })).data, "margins");
  if (!raw) throw new BrokerError("invalid_reply", "The reply holds no margin for the order");
  const limit = describe(form).multiplier && toDecimal(form.price);
  const value = limit && multiply(limit, String(quantity));
  return {
    value,
    commission: rupees(raw.charges?.total),
    margin: rupees(raw.total),
    currency: CURRENCY,
    warnings: [],
    raw,
  };
}

/** Shares that are held can be sold at either exchange. */
function otherIds(position: Position): string[] {
  if (!isCashMarket(split(position.symbol).exchange) || !isDelivery(productOf(position))) return [];
  return ["NSE", "BSE"].map((exchange) => `${exchange}:${shareOf(position.symbol)}`);
}

export function orderAdapter(parts: Parts): OrderAdapter<Ticket, Row, ZerodhaOrderExtra> {
  const { kit, identity, listings, options } = parts;
  return {
    orderId: /^[1-9]\d{12,19}$/,
    clientOrderId: /^[A-Za-z\d]{1,20}$/,
    extraFields: ["product", "marketProtection", "disclosedQuantity", "afterMarket", "validMinutes"],
    changesInPlace: true,
    readsBack: true,
    async prepare(order, call, replacing) {
      if (replacing) checkChange(order, replacing);
      if (options.environment === "demo" && order.type !== "limit")
        throw invalidOrder("Zerodha's sandbox takes only limit orders");
      const instrument = await instrumentFor(parts, order, call);
      // In a change, the limit that the order had before would pass for a protective one.
      return {
        instrument: { ...instrument, addsLimit: !replacing },
        ticket: toTicket(replacing ? withProtectionOf(replacing, order) : order, instrument.symbol),
      };
    },
    preview: (ticket, call) => preview(parts, ticket, call),
    place: async ({ variety, form: body }, { signal }) =>
      toReceipt((await kit.call(variety === "amo" ? "placeAfterMarketOrder" : "placeOrder", { body, signal })).data),
    async modify({ id: order_id, raw: { variety, parent_order_id: parent } }, { form }, { signal }, changes) {
      const { order_type, price, trigger_price, disclosed_quantity, market_protection, validity, validity_ttl } = form;
      // Zerodha keeps a quantity that is left out. What it makes of one after a part fill is unconfirmed.
      const quantity = changes.quantity === undefined ? undefined : form.quantity;
      const terms = { order_type, quantity, price, trigger_price, disclosed_quantity, market_protection };
      const body = { ...terms, validity, validity_ttl, parent_order_id: parent ?? undefined };
      return { id: order_id, raw: (await kit.call("modifyOrder", { path: { variety, order_id }, body, signal })).data };
    },
    async cancel(order_id, call) {
      const { signal } = call;
      await identity.check(call);
      // The path needs the order's own variety. A failed read must not stop the cancellation, and most are regular.
      const { variety = "regular", parent_order_id: parent } =
        (await historyOf(parts, order_id, signal, 0).catch(() => [])).at(-1) ?? {};
      const query = { parent_order_id: parent ?? undefined };
      return (await kit.call("cancelOrder", { path: { variety, order_id }, query, signal })).data;
    },
    async list(call) {
      await identity.check(call);
      const rows = rowsOf((await kit.call("getOrders", { signal: call.signal })).data, "orders");
      return listings.withTerms(
        rows.map((raw) => toOrder(call.accountId, raw)),
        call.signal,
      );
    },
    async find(orderId, call) {
      await identity.check(call);
      const states = await historyOf(parts, orderId, call.signal);
      const createdAt = fromIndianTime(states[0]?.order_timestamp);
      const latest = states.slice(-1).map((raw) => ({ ...toOrder(call.accountId, raw), createdAt }));
      return (await listings.withTerms(latest, call.signal))[0];
    },
    positions: (call) => positions(parts, call),
    closing: {
      ...closingByProduct<ZerodhaOrderExtra, Ticket, unknown>(
        productOf,
        ({ product, orders }) => product ?? Object(orders)[0]?.product,
      ),
      otherIds,
    },
  };
}
