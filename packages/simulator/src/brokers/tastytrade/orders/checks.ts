import { type Kit, type Leg, legsOf, multiplierOf, type Ticket } from "../../../kit/index.js";
import type { Reason } from "../wire.js";
import { termsOf } from "./request.js";

/** An order as it will be routed, and why it will not be, if it will not. */
export interface Verdict {
  readonly ticket: Ticket;
  readonly reason: Reason | undefined;
}

/** What it takes from the account: negative for a sale or a credit. */
export function costOf({ market }: Kit, ticket: Ticket): number {
  const { instrument, side, quantity, amount, limitPrice, netPrice } = ticket;
  const multiplier = Math.max(...legsOf(ticket).map((leg) => multiplierOf(leg.instrument)));
  if (netPrice !== undefined) return netPrice * quantity * multiplier;
  const value = amount ?? (limitPrice ?? market.quote(instrument).last) * quantity * multiplier;
  return side === "buy" ? value : -value;
}

/** A close that finds no position is turned into an opening order, unless the order forbids that. */
function withIntent(kit: Kit, ticket: Ticket, leg: Leg, trigger: Ticket | undefined): Leg | Reason {
  const { instrument, side, ratio, intent } = leg;
  const ofTrigger = trigger && legsOf(trigger).find((each) => each.instrument === instrument);
  const coming = ofTrigger ? (ofTrigger.side === "buy" ? 1 : -1) * ofTrigger.ratio * trigger.quantity : 0;
  const held = (kit.accountOf(ticket).position(instrument)?.quantity ?? 0) + coming;
  const closable = side === "buy" ? -held : held;
  if (intent === undefined) return { ...leg, intent: closable > 0 ? "close" : "open" };
  if (intent === "open")
    return closable > 0 ? { code: "opening_against_position", message: "Close the opposite position first" } : leg;
  if (closable <= 0 && !termsOf(ticket).isStrict) return { ...leg, intent: "open" };
  if (closable <= 0)
    return { code: "no_position_to_close", message: `There is no position in ${instrument.symbol} to close` };
  if (ratio * ticket.quantity <= closable + 1e-9) return leg;
  return { code: "cannot_close_more_than_existing_position", message: "The order closes more than is held" };
}

/** `trigger` is the order that must fill before this one works. */
export function check(kit: Kit, given: Ticket, trigger?: Ticket): Verdict {
  const legs: Leg[] = [];
  for (const leg of legsOf(given)) {
    const result = withIntent(kit, given, { ...leg, intent: given.legs ? leg.intent : given.intent }, trigger);
    if ("code" in result) return { ticket: given, reason: result };
    legs.push(result);
  }
  const ticket = { ...given, intent: legs[0]?.intent, legs: given.legs && legs };
  const { isMargined } = ticket.instrument;
  const isShort =
    ticket.intent === "open" && !isMargined && costOf(kit, ticket) > kit.accountOf(ticket).balances.buyingPower;
  const message = kit.orders.refusal(ticket) ?? (isShort ? "The account has too little buying power" : undefined);
  const code = /buying power/.test(message ?? "") ? "margin_check_failed" : "order_not_accepted";
  return { ticket, reason: message === undefined ? undefined : { code, message } };
}
