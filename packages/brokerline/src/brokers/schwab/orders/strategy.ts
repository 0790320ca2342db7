import { compare, toDecimal } from "../../../model/decimal.js";
import type { Order, OrderRequest } from "../../../model/order.js";
import { checkAmount, checkChoice, checkKeys, invalidOrder } from "../../../orders/check.js";
import { enforceGuards } from "../../../orders/guards.js";
import { fingerprint } from "../../../orders/match.js";
import type { Draft, VenueCall } from "../../../orders/venue.js";
import type { Parts } from "../parts.js";
import { type OrderRow, toOrder } from "./mapping.js";
import type { SchwabSpread, SchwabStrategy } from "./strategy-types.js";
import type { SchwabOrderExtra, Ticket } from "./ticket.js";
import type { Desk, Venue } from "./venue.js";

const MOST_LEGS = 4;
const DEEPEST = 4;
const SPREAD_TYPES = {
  market: "MARKET",
  net_debit: "NET_DEBIT",
  net_credit: "NET_CREDIT",
  net_zero: "NET_ZERO",
} as const;

export interface OrderParts extends Parts {
  readonly desk: Desk;
  readonly venue: Venue;
}

/** The ticket of a whole strategy, with the terms of its first order. */
type Plan = Draft<SchwabOrderExtra, Ticket>;

async function draftSpread({ desk, guards }: OrderParts, spread: SchwabSpread, call: VenueCall): Promise<Plan> {
  checkKeys("a spread", spread, ["legs", "type", "price", "shape", "timeInForce", "extra"]);
  const { legs, type, shape = "CUSTOM", timeInForce, extra } = spread;
  checkChoice("a spread's type", type, Object.keys(SPREAD_TYPES));
  const isPriced = type === "net_debit" || type === "net_credit";
  if (!isPriced && spread.price !== undefined) throw invalidOrder(`a ${type} spread takes no price`);
  const price = isPriced ? checkAmount("price", spread.price, true) : undefined;
  if (!Array.isArray(legs) || legs.length < 2 || legs.length > MOST_LEGS)
    throw invalidOrder(`a spread has 2 to ${MOST_LEGS} legs`);

  // A leg has no limit of its own, so the guards value it at the market.
  const drafts: Plan[] = [];
  for (const leg of legs) {
    checkKeys("a leg", leg, ["symbol", "side", "quantity", "positionEffect"]);
    const { positionEffect, ...terms } = leg;
    drafts.push(await desk.draft({ ...terms, type: "market", timeInForce, extra: { ...extra, positionEffect } }, call));
  }
  const smallest = drafts.reduce((a, b) => (compare(b.order.quantity, a.order.quantity) < 0 ? b : a));
  if (price) await enforceGuards(guards, { ...smallest.order, side: "buy", limitPrice: price }, smallest.instrument);
  const orderLegCollection = drafts.flatMap(({ ticket }) => ticket.orderLegCollection ?? []);
  const whole = { orderType: SPREAD_TYPES[type], complexOrderStrategyType: shape, price, orderLegCollection };
  return { ...smallest, ticket: { ...smallest.ticket, ...whole } };
}

/** Checks and guards every order in a strategy, before anything is sent. */
export async function draftStrategy(
  parts: OrderParts,
  strategy: SchwabStrategy,
  call: VenueCall,
  depth = 1,
): Promise<Plan> {
  if (depth > DEEPEST) throw invalidOrder(`a strategy is at most ${DEEPEST} levels deep`);
  if (typeof strategy !== "object" || strategy === null)
    throw invalidOrder("each part of a strategy must be an object");
  const draft = (part: SchwabStrategy): Promise<Plan> => draftStrategy(parts, part, call, depth + 1);
  if ("oco" in strategy) {
    checkKeys("an OCO pair", strategy, ["oco"]);
    if (!Array.isArray(strategy.oco) || strategy.oco.length !== 2) throw invalidOrder("oco must list two orders");
    const [one, other] = [await draft(strategy.oco[0]), await draft(strategy.oco[1])];
    return { ...one, ticket: { orderStrategyType: "OCO", childOrderStrategies: [one.ticket, other.ticket] } };
  }
  if ("first" in strategy) {
    checkKeys("a trigger", strategy, ["first", "triggers"]);
    const [first, next] = [await draft(strategy.first), await draft(strategy.triggers)];
    if (first.ticket.orderStrategyType !== "SINGLE") throw invalidOrder("first must be one order or one spread");
    return { ...first, ticket: { ...first.ticket, orderStrategyType: "TRIGGER", childOrderStrategies: [next.ticket] } };
  }
  return "legs" in strategy
    ? draftSpread(parts, strategy, call)
    : parts.desk.draft(strategy as OrderRequest<SchwabOrderExtra>, call);
}

/** Equal for a ticket and the order that it became, in whichever order Schwab lists the legs and the children. */
function signature(order: Ticket | OrderRow): string {
  const legs = (order.orderLegCollection ?? []).map(
    (leg) => `${leg.instruction} ${leg.quantity} ${leg.instrument?.symbol}`,
  );
  const children = (order.childOrderStrategies ?? []).map(signature);
  const prices = [order.price, order.stopPrice].map((price) => toDecimal(price) ?? "0");
  const terms = legs.length > 0 ? [order.orderType, order.duration, ...prices] : [];
  return `(${[order.orderStrategyType, ...terms, ...legs.sort(), ...children.sort()].join()})`;
}

export async function placeStrategy(parts: OrderParts, strategy: SchwabStrategy, call: VenueCall): Promise<Order> {
  const { gate, desk, venue } = parts;
  gate.assertOpen("placeStrategy");
  const { ticket, order, instrument } = await draftStrategy(parts, strategy, call);
  const sent = signature(ticket);
  // It takes turns with plain orders like its first, which a look-up could take it for.
  const likeness = fingerprint(call.accountId, order, instrument);
  const trace = { likeness, isDistinct: false, matches: ({ raw }: Order<OrderRow>) => signature(raw) === sent };
  return desk.placeDrafted(strategy, trace, call, async () => {
    const { id, raw } = await venue.place(ticket, call);
    const stored = await venue.find(id, call).catch(() => undefined);
    return (
      stored ?? {
        ...toOrder(call.accountId, { ...(ticket as OrderRow), orderId: BigInt(id), status: "ACCEPTED" }),
        raw,
      }
    );
  });
}
