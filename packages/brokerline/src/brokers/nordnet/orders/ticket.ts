import { type Decimal, isDecimal, toDecimal } from "../../../model/decimal.js";
import type { Order } from "../../../model/order.js";
import { type CheckedOrder, invalidOrder, type OrderRules } from "../../../orders/check.js";
import type { Schemas } from "../api.js";
import { definition } from "../definition.js";
import { type Listing, tradableOf } from "../market/listing.js";

export interface NordnetOrderExtra {
  /** The order's last day, `YYYY-MM-DD`. It goes with `timeInForce: "gtc"`, as Nordnet has no order without an end. */
  readonly validUntil?: string | undefined;
  /** How much of an iceberg order the market sees. */
  readonly openVolume?: Decimal | undefined;
  readonly extendedHours?: boolean | undefined;
  /** Keeps the order at Nordnet until `activateOrder`. */
  readonly parked?: boolean | undefined;
}

export type Ticket = Schemas["OrderForm"];
type Checked = CheckedOrder<NordnetOrderExtra>;

export const RULES: OrderRules = {
  types: definition.capabilities.orderTypes,
  timesInForce: definition.capabilities.timesInForce,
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

function isDay(text: unknown): boolean {
  return typeof text === "string" && new Date(text).toJSON()?.slice(0, 10) === text;
}

function checkNew({ type, timeInForce, extra = {} }: Checked): void {
  const { validUntil, openVolume, extendedHours, parked } = extra;
  const isResting = timeInForce === "day" || timeInForce === "gtc";
  need(
    (timeInForce === "gtc") === (validUntil !== undefined),
    'timeInForce "gtc" and extra.validUntil go together at Nordnet',
  );
  need(validUntil === undefined || isDay(validUntil), "extra.validUntil must be a day, written YYYY-MM-DD");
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
  need(isSameKind && keepsRest, "Nordnet can change only limitPrice, quantity and extra.openVolume");
}

function kindOf({ type, side, timeInForce, stopPrice, extra }: Checked): Partial<Ticket> {
  if (type === "stop_limit") {
    const trigger = { trigger_value: stopPrice, trigger_condition: side === "buy" ? ">=" : "<=" } as const;
    return { order_type: "STOP_LIMIT", activation_condition: "STOP_ACTPRICE", ...trigger };
  }
  if (timeInForce === "ioc" || timeInForce === "fok") return { order_type: timeInForce === "ioc" ? "FAK" : "FOK" };
  return { order_type: "LIMIT", activation_condition: extra?.parked ? "MANUAL" : undefined };
}

export function toTicket(order: Checked, listing: Listing, replacing: Order | undefined): Ticket {
  if (replacing) checkChange(order, replacing);
  else checkNew(order);
  const { validUntil, openVolume, extendedHours } = order.extra ?? {};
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
    valid_until: validUntil,
    open_volume: shown,
    extended_hours: extendedHours,
  };
}
