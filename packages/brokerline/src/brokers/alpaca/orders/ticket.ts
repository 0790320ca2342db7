import { type CheckedOrder, compare, invalidOrder, type Order } from "../../../kit/index.js";
import { kindOf } from "../symbols.js";
import type { OrderRow, Schemas } from "../types.js";

export type Ticket = Schemas["CreateOrderRequest"] & { readonly symbol: string };
type Terms = CheckedOrder<never>;
type Rule = readonly [isBroken: boolean | undefined, problem: string];

export const isFraction = ({ quantity, amount }: Terms): boolean => amount !== undefined || quantity.includes(".");
export const isLasting = ({ timeInForce, auction }: Terms): boolean =>
  !auction && (timeInForce === "day" || timeInForce === "gtc");

function stockRules(order: Terms): Rule[] {
  const { type, timeInForce, auction, extendedHours } = order;
  return [
    [
      !isLasting(order) && type !== "market" && type !== "limit",
      "a stop of any kind is a day or gtc order, outside the auctions",
    ],
    [
      isFraction(order) && (timeInForce !== "day" || !!auction),
      "a fraction or an amount of cash needs a day order, outside the auctions",
    ],
    [isFraction(order) && type === "trailing_stop", "a trailing stop is for whole shares"],
    [extendedHours && (type !== "limit" || !isLasting(order)), "extended hours need a day or gtc limit order"],
  ];
}

function optionRules(order: Terms): Rule[] {
  return [
    [isFraction(order), "options trade in whole contracts"],
    [
      !isLasting(order) || order.extendedHours,
      "an option's order is day or gtc, in regular hours and outside the auctions",
    ],
    [order.type === "trailing_stop", "an option takes no trailing stop"],
  ];
}

function cryptoRules({ type, timeInForce, auction, extendedHours }: Terms): Rule[] {
  return [
    [!!auction || extendedHours, "crypto has no auctions and no extended hours"],
    [
      timeInForce !== "gtc" && timeInForce !== "ioc",
      'crypto trades around the clock, so its timeInForce must be "gtc" or "ioc"',
    ],
    [type === "stop" || type === "trailing_stop", "crypto takes market, limit and stop_limit orders"],
  ];
}

const RULES = { stock: stockRules, option: optionRules, crypto: cryptoRules };

export function enforce(rules: readonly Rule[]): void {
  const [, problem] = rules.find(([isBroken]) => isBroken) ?? [];
  if (problem) throw invalidOrder(`at Alpaca, ${problem}`);
}

export function toTicket(order: Terms, symbol: string): Ticket {
  const { side, type, amount, trail, auction, intent } = order;
  const kind = kindOf(symbol);
  enforce(RULES[kind](order));
  return {
    symbol,
    side,
    type,
    time_in_force: auction ? ({ open: "opg", close: "cls" } as const)[auction] : order.timeInForce,
    ...(amount === undefined ? { qty: order.quantity } : { notional: amount }),
    limit_price: order.limitPrice,
    stop_price: order.stopPrice,
    trail_price: trail?.amount,
    trail_percent: trail?.percent,
    extended_hours: order.extendedHours || undefined,
    position_intent: intent && kind === "option" ? `${side}_to_${intent}` : undefined,
    client_order_id: order.clientOrderId,
  };
}

export function checkChange(order: Terms, current: Order<OrderRow>): void {
  const isResized = compare(order.quantity, current.quantity) !== 0;
  const isFractional = isFraction(order) || current.quantity.includes(".");
  enforce([
    [order.type !== current.type, "a change cannot alter the type: cancel the order, and place another"],
    [
      !order.trail?.amount !== !current.trail?.amount,
      "a change cannot turn a trail's amount into a percentage, or back",
    ],
    [isResized && isFractional && current.assetClass !== "crypto", "only a quantity of whole shares can be changed"],
  ]);
}

/** The quantity and the time in force go only where they change, since Alpaca refuses them on a fraction and on an exit. */
export function toChange(ticket: Ticket, { raw, quantity }: Order<OrderRow>): Schemas["PatchOrderRequest"] {
  const { qty, limit_price, stop_price, trail_price, trail_percent, time_in_force } = ticket;
  return {
    qty: qty === quantity ? undefined : qty,
    time_in_force: time_in_force === raw.time_in_force ? undefined : time_in_force,
    limit_price,
    stop_price,
    trail: trail_price ?? trail_percent,
  };
}
