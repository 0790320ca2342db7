import { type Decimal, isDecimal, toDecimal } from "../../../model/decimal.js";
import type { Order } from "../../../model/order.js";
import { isDay } from "../../../model/time.js";
import { type CheckedOrder, invalidOrder, type OrderRules } from "../../../orders/check.js";
import type { Schemas } from "../api.js";
import { definition } from "../definition.js";
import { type Listing, tradableOf } from "../market/listing.js";

export interface NordnetOrderExtra {
  /** @deprecated Give `goodTill`. This one needs `timeInForce: "gtc"` beside it. */
  readonly validUntil?: string | undefined;
  /** How much of an iceberg order the market sees. */
  readonly openVolume?: Decimal | undefined;
  /** @deprecated Give `extendedHours` in the order itself. */
  readonly extendedHours?: boolean | undefined;
  /** Keeps the order at Nordnet until `activateOrder`. */
  readonly parked?: boolean | undefined;
}

export type Ticket = Schemas["OrderForm"];
type Checked = CheckedOrder<NordnetOrderExtra>;

export const RULES: OrderRules = {
  types: definition.capabilities.orderTypes,
  timesInForce: definition.capabilities.timesInForce,
  kinds: definition.capabilities.orderKinds,
  keepsTimeInForce: () => true,
  orderId: /^[1-9]\d{0,17}$/,
  clientIds: { pattern: /^[\x21-\x7e]{1,100}$/, unique: false },
  extraFields: ["validUntil", "openVolume", "extendedHours", "parked"],
};

function need(holds: boolean, rule: string): void {
  if (!holds) throw invalidOrder(rule);
}

function units(name: string, value: Decimal): number {
  need(
    isDecimal(value) && /^[1-9]\d{0,14}$/.test(toDecimal(value) ?? ""),
    `${name} must be a whole number above zero, as text`,
  );
  return Number(value);
}

/** The order with its `extra` fields under their shared names. */
function withSharedNames(order: Checked): Checked {
  const { validUntil = order.goodTill, extendedHours = order.extendedHours } = order.extra ?? {};
  need((order.goodTill ?? validUntil) === validUntil, "goodTill and extra.validUntil contradict each other");
  need(
    (order.extendedHours ?? extendedHours) === extendedHours,
    "extendedHours and extra.extendedHours contradict each other",
  );
  return { ...order, goodTill: validUntil, extendedHours };
}

function checkNew({ type, timeInForce, goodTill, extendedHours, extra = {} }: Checked): void {
  const { openVolume, parked } = extra;
  const isResting = timeInForce === "day" || timeInForce === "gtc";
  need(
    (timeInForce === "gtc") === (goodTill !== undefined),
    'Nordnet has no order without an end, so timeInForce "gtc" and goodTill go together',
  );
  need(goodTill === undefined || isDay(goodTill), "extra.validUntil must be a day, written YYYY-MM-DD");
  for (const flag of [extendedHours, parked]) {
    need(flag === undefined || typeof flag === "boolean", "extra.extendedHours and extra.parked must be true or false");
  }
  need(type === "limit" || isResting, `a stop_limit order cannot be ${timeInForce}`);
  need(
    (type === "limit" && isResting) || (!parked && openVolume === undefined),
    "only a day or gtc limit order can be parked or have an open volume",
  );
}

function checkChange(order: Checked, current: Order): void {
  const { openVolume: _changeable, ...fixed } = order.extra ?? {};
  const isSameKind = order.type === current.type && order.timeInForce === (current.timeInForce ?? order.timeInForce);
  const keepsRest = order.stopPrice === current.stopPrice && Object.values(fixed).every((value) => value === undefined);
  const keepsDay = (order.goodTill ?? current.goodTill) === current.goodTill;
  need(isSameKind && keepsRest && keepsDay, "Nordnet can change only limitPrice, quantity and extra.openVolume");
}

function kindOf({ type, side, timeInForce, stopPrice, extra }: Checked): Partial<Ticket> {
  if (type === "stop_limit") {
    const trigger = { trigger_value: stopPrice, trigger_condition: side === "buy" ? ">=" : "<=" } as const;
    return { order_type: "STOP_LIMIT", activation_condition: "STOP_ACTPRICE", ...trigger };
  }
  if (timeInForce === "ioc" || timeInForce === "fok") return { order_type: timeInForce === "ioc" ? "FAK" : "FOK" };
  return { order_type: "LIMIT", activation_condition: extra?.parked ? "MANUAL" : undefined };
}

export function toTicket(given: Checked, listing: Listing, replacing: Order | undefined): Ticket {
  const order = withSharedNames(given);
  if (replacing) checkChange(order, replacing);
  else checkNew(order);
  const openVolume = order.extra?.openVolume;
  const volume = units("quantity", order.quantity);
  const shown = openVolume === undefined ? undefined : units("extra.openVolume", openVolume);
  need((shown ?? 0) <= volume, "extra.openVolume cannot be above the quantity");
  return {
    ...tradableOf(listing.id),
    ...kindOf(order),
    side: order.side === "buy" ? "BUY" : "SELL",
    volume,
    price: order.limitPrice,
    currency: listing.currency,
    reference: order.clientOrderId,
    valid_until: order.goodTill,
    open_volume: shown,
    extended_hours: order.extendedHours,
  };
}
