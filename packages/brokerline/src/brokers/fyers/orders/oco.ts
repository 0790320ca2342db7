import { toNumber } from "../../../model/decimal.js";
import type { Oco, OcoResult } from "../../../model/groups.js";
import type { OrderKind } from "../../../model/order.js";
import { invalidOrder } from "../../../orders/check.js";
import { OrderDesk } from "../../../orders/desk.js";
import { ocoPairs } from "../../../orders/groups/oco.js";
import type { Drafts } from "../../../orders/groups/send.js";
import { triggerPair } from "../../../orders/groups/triggers.js";
import type { GroupVerbs } from "../../../orders/groups/verbs.js";
import type { OrderVenue } from "../../../orders/venue.js";
import { positions } from "../account/portfolio.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { signOf } from "../values.js";
import { type GttTicket, gttVenue } from "./gtt.js";
import { type FyersOrderExtra, productFor, RULES, TYPE_CODES, wholeQuantity } from "./ticket.js";
import { instrumentFor } from "./venue.js";

type Row = Schemas["GttOrder"];
type Pair = Drafts<FyersOrderExtra, GttTicket>;

/** Drafts an order as a good-till-triggered one of a single leg. A limit order is triggered at its limit. */
function legVenue(parts: Parts): OrderVenue<FyersOrderExtra, GttTicket, Row> {
  const { place, find, recent } = gttVenue(parts);
  return {
    types: ["limit", "stop", "stop_limit", "market"],
    timesInForce: ["gtc", "day"],
    orderId: RULES.orderId,
    extraFields: ["product"],
    async prepare(order, call) {
      const { side, quantity, limitPrice, stopPrice = limitPrice, timeInForce, extra } = order;
      if (timeInForce !== "gtc" || extra?.product === "INTRADAY")
        throw invalidOrder('Fyers keeps a pair for up to a year: give timeInForce "gtc", and no intraday product');
      const instrument = await instrumentFor(parts, order, call);
      const { symbol } = instrument;
      const leg1 = {
        price: toNumber(limitPrice ?? "0"),
        triggerPrice: toNumber(stopPrice ?? "0"),
        qty: wholeQuantity(quantity),
        type: limitPrice === undefined ? TYPE_CODES.market : undefined,
      };
      const productType = productFor(symbol, extra?.product);
      return { instrument, ticket: { symbol, side: signOf(side), productType, orderInfo: { leg1 } } };
    },
    place,
    find,
    positions: (call) => positions(parts, call),
    recent,
  };
}

/** Fyers' first leg triggers above the last price, and its second below. */
function toPair(drafts: Pair): GttTicket {
  const { upper, lower } = triggerPair("Fyers", drafts, ({ productType }) => productType);
  return { ...upper.ticket, orderInfo: { leg1: upper.ticket.orderInfo.leg1, leg2: lower.ticket.orderInfo.leg1 } };
}

function isPair(row: Row, { symbol, side, orderInfo: { leg1, leg2 } }: GttTicket): boolean {
  const shown = [row.symbol, row.tran_side, row.qty, row.price_trigger, row.qty2, row.price2_trigger];
  return shown.join() === [symbol, side, leg1.qty, leg1.triggerPrice, leg2?.qty, leg2?.triggerPrice].join();
}

/** Fyers holds a pair as one good-till-triggered order. */
export function fyersOcoPairs(parts: Parts): GroupVerbs<Oco<FyersOrderExtra, OrderKind>, OcoResult> {
  const venue = legVenue(parts);
  return ocoPairs(new OrderDesk(parts, venue), {
    check: toPair,
    async place(drafts, call) {
      const receipt = await venue.place(toPair(drafts), call);
      return [receipt, receipt];
    },
    isWhole: ({ raw }, drafts) => isPair(raw, toPair(drafts)),
    legsOf: async (found) => [found, found],
  });
}
