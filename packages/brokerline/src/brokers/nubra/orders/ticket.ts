import { dayIn, fromWallTime, toDate } from "../../../model/time.js";
import { type CheckedOrder, invalidOrder, type OrderRules } from "../../../orders/check.js";
import type { Schemas } from "../api.js";
import { definition } from "../definition.js";
import type { NubraInstrument } from "../instruments/master.js";
import { TIME_ZONE } from "../units.js";
import { exitsOf, icebergOf, multipleOf, type NubraOrderExtra, paiseOf, timeOf } from "./extra.js";
import { type Leg, legsIn } from "./legs.js";
import type { OrderRow } from "./mapping.js";

export type Ticket = Schemas["NewOrder"];

export const ENTRY_ID = /^[1-9]\d{0,17}$/;

export const RULES = {
  types: definition.capabilities.orderTypes,
  timesInForce: definition.capabilities.timesInForce,
  // An order without a limit is always immediate-or-cancel.
  keepsTimeInForce: ({ limitPrice }) => limitPrice === undefined,
  orderId: /^[1-9]\d{0,17}(-(STOPLOSS|TARGET_PROFIT|TRAILING_STOP|EXIT_TIME))?$/,
  kinds: definition.capabilities.orderKinds,
  changesSpreads: true,
  clientIds: { pattern: /^[A-Za-z0-9]+(-[A-Za-z0-9]+)*$/, unique: false },
  extraFields: [
    "deliveryType",
    "goodTillDate",
    "entryTime",
    "exitTime",
    "stopLoss",
    "target",
    "iceberg",
    "echoFields",
    "algoId",
  ],
  allowsAnyPrice: ({ instrumentId }) => typeof instrumentId === "string" && legsIn(instrumentId) !== undefined,
} as const satisfies OrderRules;

/** Nubra takes a moment, so a last day ends with the exchange's hours. A change keeps the moment that the order has. */
function lastMomentOf(
  { goodTill, extra }: CheckedOrder<NubraOrderExtra>,
  { exchange }: NubraInstrument,
  current: OrderRow | undefined,
): string | undefined {
  const isThatDay = (time: unknown): boolean => {
    const date = toDate(time);
    return date !== undefined && dayIn(date, TIME_ZONE) === goodTill;
  };
  const given = timeOf("goodTillDate", extra?.goodTillDate);
  if (goodTill === undefined || isThatDay(current?.goodTillDate)) return given;
  if (given && !isThatDay(given)) throw invalidOrder("extra.goodTillDate is on another day than goodTill");
  return given ?? fromWallTime(`${goodTill}T${exchange === "MCX" ? "23:30" : "15:30"}:00`, TIME_ZONE)?.toISOString();
}

function validityOf(
  order: CheckedOrder<NubraOrderExtra>,
  listing: NubraInstrument,
  current: OrderRow | undefined,
): Pick<Ticket, "deliveryType" | "validityType" | "goodTillDate"> {
  const { timeInForce, limitPrice, extra = {} } = order;
  const deliveryType = extra.deliveryType ?? current?.deliveryType ?? "CNC";
  if (deliveryType !== "CNC" && deliveryType !== "IDAY")
    throw invalidOrder('extra.deliveryType must be "CNC" or "IDAY"');
  const common = { deliveryType: deliveryType as "CNC" | "IDAY" };
  const given = lastMomentOf(order, listing, current);
  if (timeInForce !== "gtc") {
    if (given) throw invalidOrder('extra.goodTillDate needs timeInForce "gtc"');
    return { ...common, validityType: limitPrice === undefined || timeInForce === "ioc" ? "IOC" : "DAY" };
  }
  const hasDate = given !== undefined || current?.validityType === "GTE";
  if (!hasDate || limitPrice === undefined || deliveryType !== "CNC" || extra.exitTime) {
    throw invalidOrder(
      "a gtc order needs goodTill (or extra.goodTillDate), a limit price and CNC, and takes no exitTime",
    );
  }
  return { ...common, validityType: "GTE", goodTillDate: given ?? (current?.goodTillDate || undefined) };
}

/** `listing` is the instrument, or a strategy's first leg. `current` is the order that a change is for. */
export function toTicket(
  order: CheckedOrder<NubraOrderExtra>,
  listing: NubraInstrument,
  legs: Leg[] | undefined,
  current?: OrderRow,
): Ticket {
  const { side, limitPrice, stopPrice, clientOrderId, extra = {} } = order;
  const validity = validityOf(order, listing, current);
  if (legs && (side !== "buy" || validity.deliveryType !== "CNC")) throw invalidOrder("a strategy is always a CNC buy");
  // How a commodity's lots relate to its quantity is not documented, so Nubra is left to judge that.
  const lot = listing.exchange === "MCX" ? 1 : listing.raw.lot_size;
  const entryTime = timeOf("entryTime", extra.entryTime);
  const stop = stopPrice === undefined ? undefined : { value: paiseOf("stopPrice", stopPrice, listing) };
  const triggers = stop && { ltp: side === "buy" ? { atOrAbove: stop } : { atOrBelow: stop } };
  const exitConfig = exitsOf(extra, listing);
  const keptMode = (["ENTRY_AND_EXIT", "EXIT"] as const).find((mode) => mode === current?.executionMode);
  return {
    ...(legs ? { legs } : { refId: listing.raw.ref_id }),
    isMultiLeg: legs !== undefined,
    qty: multipleOf(lot, order.quantity, `quantity must be a multiple of the lot size, ${lot || 1}`),
    side: side === "buy" ? "BUY" : "SELL",
    priceType: limitPrice === undefined ? "MARKET" : "LIMIT",
    entryPrice: limitPrice === undefined ? undefined : paiseOf("limitPrice", limitPrice, listing),
    ...validity,
    executionMode: keptMode ?? (exitConfig ? "ENTRY_AND_EXIT" : "ENTRY"),
    entryConfig: entryTime || triggers ? { entryTime, triggers } : undefined,
    exitConfig,
    icebergInfo: icebergOf(extra),
    stratTags: clientOrderId === undefined ? undefined : [clientOrderId],
    echoFields: extra.echoFields,
    algoId: extra.algoId,
  };
}

export function strategyTicket(
  order: CheckedOrder<NubraOrderExtra>,
  listings: readonly NubraInstrument[],
  legs: Leg[],
  current?: OrderRow,
): Ticket {
  const first = listings[0] as NubraInstrument;
  if (listings.every(({ lotSize }) => lotSize === first.lotSize)) return toTicket(order, first, legs, current);
  throw invalidOrder("a strategy's legs must have one lot size");
}
