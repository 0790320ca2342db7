import { type Decimal, unlessZero } from "../../../model/decimal.js";
import type { Order, OrderRequest } from "../../../model/order.js";
import { dayIn, SECOND, startOfDay } from "../../../model/time.js";
import { checkKeys, invalidOrder } from "../../../orders/check.js";
import { enforceGuards } from "../../../orders/guards.js";
import type { OrderVenue, VenueCall } from "../../../orders/venue.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { fromEpoch, signOf, ZONE } from "../values.js";
import { toOrder } from "./mapping.js";
import { type Product, positiveAmount, productFor, RULES, TYPE_CODES, wholeQuantity } from "./ticket.js";
import { instrumentFor, orderBook, toReceipt } from "./venue.js";

type Row = Schemas["GttOrder"];

interface GttLeg {
  /** The trigger. */
  readonly stopPrice: Decimal;
  readonly limitPrice: Decimal;
  readonly quantity: Decimal;
}

export interface GttExtra {
  readonly product?: Product | undefined;
  /**
   * A second leg: whichever triggers cancels the other. It triggers below the last price, and the first leg above.
   * `placeOco` enters such a pair too, and `modifyGtt` changes this leg of it.
   */
  readonly lowerLeg?: GttLeg | undefined;
}

/** A limit order that Fyers keeps, across days, until the price reaches `stopPrice`. */
export type FyersGtt = GttLeg & Pick<OrderRequest<GttExtra>, "symbol" | "side" | "extra">;

export interface GttTicket {
  readonly symbol: string;
  readonly side: 1 | -1;
  readonly productType: Product;
  readonly orderInfo: Schemas["GttLegs"];
}

/** Fyers cuts times to the second, and its clock is not ours. */
const CLOCK_SLACK_MS = 2 * SECOND;

export const GTT_TERMS = { type: "stop_limit", timeInForce: "gtc" } as const;

function toLeg({ stopPrice, limitPrice, quantity }: Partial<GttLeg>): Schemas["GttLeg"] {
  return {
    price: positiveAmount("limitPrice", limitPrice),
    triggerPrice: positiveAmount("stopPrice", stopPrice),
    qty: wholeQuantity(quantity),
  };
}

function lowerLegOf({ qty2, price2_limit, price2_trigger }: Row): Partial<GttLeg> | undefined {
  return qty2
    ? { quantity: String(qty2), limitPrice: unlessZero(price2_limit), stopPrice: unlessZero(price2_trigger) }
    : undefined;
}

export async function gttOrders(parts: Parts, call: VenueCall): Promise<Order<Row>[]> {
  await parts.checkAccount(call);
  const reply = await parts.transport.call("getGttOrders", { signal: call.signal });
  return rowsOf(reply.orderBook, "GTT orders").map((raw) => {
    const order = toOrder(call.accountId, raw, {
      id: raw.id,
      side: raw.tran_side,
      type: raw.ord_type === TYPE_CODES.market ? TYPE_CODES.stop : TYPE_CODES.stop_limit,
      status: raw.ord_status,
      quantity: raw.qty,
      limit: raw.price_limit,
      stop: raw.price_trigger,
      message: raw.oms_msg,
      createdAt: fromEpoch(raw.create_time_epoch),
    });
    // The code of a fill says only that it has sent its order, which may rest or be refused.
    return { ...order, status: order.status === "filled" ? "replaced" : order.status, timeInForce: "gtc" };
  });
}

/** Fyers does not link the two, so the order is known by a leg's terms, and only if no other has them. */
async function orderSentBy(
  parts: Parts,
  gtt: Order<Row>,
  call: VenueCall,
  workingAt: number | undefined,
): Promise<string | undefined> {
  const { raw } = gtt;
  const since = workingAt ?? Number(gtt.createdAt);
  // The day's book could hold only a look-alike of an order that was sent on an earlier day.
  if (!(since >= +startOfDay(dayIn(parts.context.clock.now(), ZONE), ZONE))) return undefined;
  const legs = [
    [raw.qty, raw.ord_type, raw.price_limit],
    [raw.qty2, raw.ord_type2, raw.price2_limit],
  ];
  const isSent = (order: Order<Schemas["Order"]>): boolean =>
    order.symbol === gtt.symbol &&
    order.side === gtt.side &&
    order.raw.productType === raw.product_type &&
    Number(order.createdAt) >= since - CLOCK_SLACK_MS &&
    legs.some(
      ([quantity, type, price]) =>
        Number(order.quantity) === quantity &&
        (type === TYPE_CODES.market ? order.type === "market" : Number(order.limitPrice) === price),
    );
  const [only, rival] = (await orderBook(parts, call)).filter(isSent);
  return rival ? undefined : only?.id;
}

/** Either leg may be the one that trades, so a close must allow for the larger. */
export function atItsLargest(order: Order<Row>): Order<Row> {
  return { ...order, quantity: String(Math.max(Number(order.quantity), order.raw.qty2 ?? 0)) };
}

/** The GTT book shows no tags, so a lost order is looked for by its terms. */
export function gttVenue(parts: Parts): OrderVenue<GttExtra, GttTicket, Row> {
  const { transport } = parts;
  return {
    types: [GTT_TERMS.type],
    timesInForce: [GTT_TERMS.timeInForce],
    orderId: RULES.orderId,
    extraFields: ["product", "lowerLeg"],
    async prepare(order, call, replacing) {
      const { side, extra: { product, lowerLeg = replacing && lowerLegOf(replacing.raw) } = {} } = order;
      if (replacing && product !== undefined) throw invalidOrder("a change cannot alter the product");
      // A change sends both legs, and Fyers makes a limit order of a leg that names no type.
      if (replacing?.raw.ord_type2 === TYPE_CODES.market && lowerLeg && !order.extra?.lowerLeg) {
        throw invalidOrder("its lower leg is a market order, which only the raw API can keep");
      }
      if (lowerLeg) checkKeys("extra.lowerLeg", lowerLeg, ["stopPrice", "limitPrice", "quantity"]);
      const orderInfo = { leg1: toLeg(order), leg2: lowerLeg && toLeg(lowerLeg) };
      const instrument = await instrumentFor(parts, order, call);
      if (lowerLeg) await enforceGuards(parts.guards, { ...(lowerLeg as GttLeg), side }, instrument);
      const { symbol } = instrument;
      return {
        instrument,
        ticket: { symbol, side: signOf(side), productType: productFor(symbol, product), orderInfo },
      };
    },
    place: async (body, { signal }) => toReceipt(await transport.call("placeGtt", { body, signal })),
    modify: async ({ id }, { orderInfo }, { signal }) => ({
      id,
      raw: await transport.call("modifyGtt", { body: { id, orderInfo }, signal }),
    }),
    cancel: (id, call) =>
      parts.checkAccount(call).then(() => transport.call("cancelGtt", { body: { id }, signal: call.signal })),
    recent: (_since, call) => gttOrders(parts, call),
    find: async (orderId, call) => (await gttOrders(parts, call)).find(({ id }) => id === orderId),
    replacementOf: (gtt, call, workingAt) => orderSentBy(parts, gtt, call, workingAt),
  };
}
