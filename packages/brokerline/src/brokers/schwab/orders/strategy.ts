import { compare, toDecimal } from "../../../model/decimal.js";
import type { Order } from "../../../model/order.js";
import { type AnyOrder, checkAmount, checkChoice, checkKeys, invalidOrder } from "../../../orders/check.js";
import { enforceGuards } from "../../../orders/guards.js";
import { fingerprint } from "../../../orders/match.js";
import type { Draft, VenueCall } from "../../../orders/venue.js";
import { type OrderRow, toOrder } from "./mapping.js";
import { combined, oneOf, signature, triggering } from "./nesting.js";
import type { SchwabSpread, SchwabStrategy } from "./strategy-types.js";
import type { SchwabOrderExtra, Ticket } from "./ticket.js";
import type { OrderParts } from "./venue.js";

const MOST_LEGS = 4;
const DEEPEST = 4;
const SPREAD_TYPES = {
  market: "MARKET",
  net_debit: "NET_DEBIT",
  net_credit: "NET_CREDIT",
  net_zero: "NET_ZERO",
} as const;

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
  const tickets = drafts.map(({ ticket }) => ticket);
  return {
    ...smallest,
    ticket: combined(tickets, { orderType: SPREAD_TYPES[type], complexOrderStrategyType: shape, price }),
  };
}

function tradedBy({ orderLegCollection = [] }: Ticket): NonNullable<VenueCall["tradedFirst"]> {
  return orderLegCollection.map(({ instrument, instruction, quantity = 0 }) => ({
    symbol: instrument?.symbol ?? "",
    quantity: toDecimal(instruction?.startsWith("BUY") ? quantity : -quantity) ?? "0",
  }));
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
    return { ...one, ticket: oneOf(one.ticket, other.ticket) };
  }
  if ("first" in strategy) {
    checkKeys("a trigger", strategy, ["first", "triggers"]);
    const first = await draft(strategy.first);
    if (first.ticket.orderStrategyType !== "SINGLE") throw invalidOrder("first must be one order or one spread");
    // An exit closes what its entry will have opened.
    const tradedFirst = [...(call.tradedFirst ?? []), ...tradedBy(first.ticket)];
    const next = await draftStrategy(parts, strategy.triggers, { ...call, tradedFirst }, depth + 1);
    return { ...first, ticket: triggering(first.ticket, next.ticket) };
  }
  return "legs" in strategy
    ? draftSpread(parts, strategy, call)
    : parts.desk.draft(strategy as AnyOrder<SchwabOrderExtra>, call);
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
