import { compare, type Decimal, isDecimal, toDecimal, toNumber } from "../../../model/decimal.js";
import type { Order } from "../../../model/order.js";
import { checkReplacing } from "../../../orders/changes.js";
import { type CheckedOrder, invalidOrder, type OrderRules } from "../../../orders/check.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import { definition } from "../definition.js";
import {
  ACTIONS,
  AUCTION_TYPES,
  EXTENDED_DAY,
  type OrderRow,
  TILL_DATE,
  TIMES_IN_FORCE,
  TRAILING_TYPES,
  TYPES,
} from "./mapping.js";

export interface QuestradeOrderExtra {
  readonly isAllOrNone?: boolean | undefined;
  readonly isAnonymous?: boolean | undefined;
  /** How much of the quantity the market sees. */
  readonly icebergQuantity?: Decimal | undefined;
  /** @deprecated Use the order's own `extendedHours`. */
  readonly extendedHours?: boolean | undefined;
  /** Default: `"AUTO"`. `GET /markets` lists the others. */
  readonly primaryRoute?: string | undefined;
  readonly secondaryRoute?: string | undefined;
}

/** What the ticket of a bracket or a strategy has room for. */
export const GROUP_EXTRA = ["primaryRoute", "secondaryRoute", "extendedHours"] as const;
export type GroupExtra = Pick<QuestradeOrderExtra, (typeof GROUP_EXTRA)[number]>;

export type Ticket = Schemas["OrderTicket"];

export const RULES: OrderRules = {
  types: definition.capabilities.orderTypes,
  timesInForce: definition.capabilities.timesInForce,
  kinds: definition.capabilities.orderKinds,
  orderId: /^[1-9]\d{0,18}$/,
  extraFields: ["isAllOrNone", "isAnonymous", "icebergQuantity", "extendedHours", "primaryRoute", "secondaryRoute"],
};

/** A term of an order entered elsewhere, for which a ticket has no room. */
function lostTerm(old: OrderRow, setsTimeInForce: boolean): string | undefined {
  if (old.timeInForce === TILL_DATE && !setsTimeInForce) return "its last day, unless it is given a new time in force";
  if (old.minQuantity) return "its minimum quantity";
  if (old.isInsider || old.isSignificantShareHolder)
    return "its mark as that of an insider or a significant shareholder";
  return undefined;
}

/** A replacement is a whole new ticket, so what the caller does not mention is taken from the old order. */
function extraOf(
  replacing: Order<OrderRow>,
  { timeInForce, quantity }: CheckedOrder<unknown>,
  setsTimeInForce: boolean,
): QuestradeOrderExtra {
  const old = replacing.raw;
  checkReplacing(replacing, old.state === "ContingentOrder");
  if (old.orderGroupId && old.orderClass === "Primary" && compare(quantity, replacing.quantity) !== 0)
    throw invalidOrder(`the exits of order ${old.id} would keep their quantity: cancel the bracket, and place another`);
  const term = lostTerm(old, setsTimeInForce);
  if (term) throw invalidOrder(`a change of order ${old.id} would lose ${term}: change it where it was entered`);
  return {
    isAllOrNone: old.isAllOrNone,
    isAnonymous: old.isAnonymous,
    icebergQuantity: toDecimal(old.icebergQuantity || old.icebergQty || undefined),
    extendedHours: old.timeInForce === EXTENDED_DAY && timeInForce === "day",
    primaryRoute: old.primaryRoute || undefined,
    secondaryRoute: old.secondaryRoute || undefined,
  };
}

const numberOf = (value: Decimal | undefined): number | undefined =>
  value === undefined ? undefined : toNumber(value);

function pricingOf({
  type,
  auction,
  limitPrice,
  stopPrice,
  trail,
}: CheckedOrder<unknown>): Pick<Ticket, "orderType" | "limitPrice" | "stopPrice"> {
  if (trail) {
    const orderType = TRAILING_TYPES[trail.amount === undefined ? "percent" : "amount"];
    return { orderType, stopPrice: numberOf(trail.amount ?? trail.percent) };
  }
  if (auction && type !== "limit")
    throw invalidOrder("Questrade takes only limit orders for an auction: give a limitPrice");
  const orderType = auction ? AUCTION_TYPES[auction] : TYPES[type as keyof typeof TYPES];
  return { orderType, limitPrice: numberOf(limitPrice), stopPrice: numberOf(stopPrice) };
}

export function toTicket(
  order: CheckedOrder<QuestradeOrderExtra>,
  { accountId: accountNumber, setsTimeInForce = false }: VenueCall,
  symbolId: string,
  replacing: Order<OrderRow> | undefined,
): Ticket {
  const given = Object.entries(order.extra ?? {}).filter(([, value]) => value !== undefined);
  const extra: QuestradeOrderExtra = {
    ...(replacing && extraOf(replacing, order, setsTimeInForce)),
    ...Object.fromEntries(given),
  };
  const {
    isAllOrNone = false,
    isAnonymous = false,
    extendedHours = order.extendedHours ?? false,
    icebergQuantity,
  } = extra;
  const { primaryRoute = "AUTO", secondaryRoute = "AUTO" } = extra;
  if ([isAllOrNone, isAnonymous, extendedHours].some((flag) => typeof flag !== "boolean")) {
    throw invalidOrder("isAllOrNone, isAnonymous and extendedHours must be true or false");
  }
  // In a change, the order's own field is that of the old order.
  if (!replacing && extendedHours !== (order.extendedHours ?? extendedHours))
    throw invalidOrder("extendedHours and extra.extendedHours disagree");
  if (extendedHours && (order.timeInForce !== "day" || order.auction))
    throw invalidOrder("only a day order that is not for an auction can have extendedHours");
  if (icebergQuantity !== undefined && !(isDecimal(icebergQuantity) && compare(icebergQuantity, "0") > 0)) {
    throw invalidOrder("icebergQuantity must be a decimal string above zero");
  }
  return {
    accountNumber,
    symbolId: Number(symbolId),
    action: ACTIONS[order.side],
    ...pricingOf(order),
    timeInForce: extendedHours ? EXTENDED_DAY : TIMES_IN_FORCE[order.timeInForce],
    quantity: toNumber(order.quantity),
    icebergQuantity: numberOf(icebergQuantity),
    isAllOrNone,
    isAnonymous,
    primaryRoute,
    secondaryRoute,
  };
}
