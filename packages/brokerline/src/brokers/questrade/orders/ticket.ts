import { compare, type Decimal, isDecimal, toDecimal, toNumber } from "../../../model/decimal.js";
import { type CheckedOrder, invalidOrder, type OrderRules } from "../../../orders/check.js";
import type { Schemas } from "../api.js";
import { definition } from "../definition.js";
import { ACTIONS, EXTENDED_DAY, type OrderRow, TIMES_IN_FORCE, TYPES } from "./mapping.js";

export interface QuestradeOrderExtra {
  readonly isAllOrNone?: boolean | undefined;
  readonly isAnonymous?: boolean | undefined;
  /** How much of the quantity the market sees. */
  readonly icebergQuantity?: Decimal | undefined;
  /** Keeps a day order working through the extended session. */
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
  orderId: /^[1-9]\d{0,18}$/,
  extraFields: ["isAllOrNone", "isAnonymous", "icebergQuantity", "extendedHours", "primaryRoute", "secondaryRoute"],
};

/** A term of an order entered elsewhere, for which a ticket has no room. */
function lostTerm(old: OrderRow): string | undefined {
  if (old.minQuantity) return "its minimum quantity";
  if (old.isInsider || old.isSignificantShareHolder)
    return "its mark as that of an insider or a significant shareholder";
  return undefined;
}

/** A replacement is a whole new ticket, so what the caller does not mention is taken from the old order. */
function extraOf(old: OrderRow, { timeInForce }: CheckedOrder<unknown>): QuestradeOrderExtra {
  // Whether Questrade takes the fills off a replacement's quantity is not known, and a wrong guess trades too much.
  if (old.filledQuantity) throw invalidOrder(`order ${old.id} is partly filled: cancel it, and place the rest`);
  const term = lostTerm(old);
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

export function toTicket(
  order: CheckedOrder<QuestradeOrderExtra>,
  accountNumber: string,
  symbolId: string,
  replacing: OrderRow | undefined,
): Ticket {
  const given = Object.entries(order.extra ?? {}).filter(([, value]) => value !== undefined);
  const extra: QuestradeOrderExtra = { ...(replacing && extraOf(replacing, order)), ...Object.fromEntries(given) };
  const { isAllOrNone = false, isAnonymous = false, extendedHours = false, icebergQuantity } = extra;
  const { primaryRoute = "AUTO", secondaryRoute = "AUTO" } = extra;
  if ([isAllOrNone, isAnonymous, extendedHours].some((flag) => typeof flag !== "boolean")) {
    throw invalidOrder("isAllOrNone, isAnonymous and extendedHours must be true or false");
  }
  if (extendedHours && order.timeInForce !== "day") throw invalidOrder("only a day order can have extendedHours");
  if (icebergQuantity !== undefined && !(isDecimal(icebergQuantity) && compare(icebergQuantity, "0") > 0)) {
    throw invalidOrder("icebergQuantity must be a decimal string above zero");
  }
  return {
    accountNumber,
    symbolId: Number(symbolId),
    action: ACTIONS[order.side],
    orderType: TYPES[order.type as keyof typeof TYPES],
    timeInForce: extendedHours ? EXTENDED_DAY : TIMES_IN_FORCE[order.timeInForce],
    quantity: toNumber(order.quantity),
    limitPrice: numberOf(order.limitPrice),
    stopPrice: numberOf(order.stopPrice),
    icebergQuantity: numberOf(icebergQuantity),
    isAllOrNone,
    isAnonymous,
    primaryRoute,
    secondaryRoute,
  };
}
