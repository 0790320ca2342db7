import { type Kit, type Leg, legsOf, multiplierOf, type Order, type Ticket } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { termsOf } from "./request.js";

export const NO_BUYING_POWER = "The account lacks the buying power for this order";
const OVERSOLD = "This order could leave an oversold/overbought position: check the position and your open orders";

/** What other working orders are to close of the leg's position. Of a group, only one can fill. */
function claimed(kit: Kit, ticket: Ticket, { instrument, side }: Leg, replacing: Order | undefined): number {
  const groups = new Map<string, number>();
  for (const order of kit.orders.working) {
    const isRival = order !== replacing && order.status === "open" && (!ticket.group || order.group !== ticket.group);
    if (!isRival || kit.accountOf(order) !== kit.accountOf(ticket)) continue;
    const leg = legsOf(order).find((each) => each.instrument === instrument && each.side === side);
    const [group, left] = [order.group ?? order.id, (order.quantity - order.filledQuantity) * (leg?.ratio ?? 0)];
    groups.set(group, Math.max(groups.get(group) ?? 0, left));
  }
  return [...groups.values()].reduce((sum, each) => sum + each, 0);
}

/** A close needs a position that no other order has claimed, and an opening order must not run against one. */
function contradictsPosition(kit: Kit, ticket: Ticket, replacing: Order | undefined): boolean {
  return legsOf(ticket).some((leg) => {
    const held = kit.accountOf(ticket).position(leg.instrument)?.quantity ?? 0;
    const closable = leg.side === "sell" ? held : -held;
    if (leg.intent === "open") return closable > 0;
    return round(ticket.quantity * leg.ratio + claimed(kit, ticket, leg, replacing), 6) > closable;
  });
}

function isStopPassed(kit: Kit, { instrument, side, stopPrice }: Ticket): boolean {
  const { bid, ask } = kit.market.quote(instrument);
  return stopPrice !== undefined && (side === "buy" ? stopPrice <= ask : stopPrice >= bid);
}

/** Why an order that can be read is rejected all the same. It uses up a `rejectNext`. */
export function reasonToReject(kit: Kit, ticket: Ticket, replacing?: Order): string | undefined {
  const { price, stopPrice } = termsOf(ticket).echo;
  const isTooFine = (value: number | undefined): boolean =>
    value !== undefined && round(value, value < 1 ? 4 : 2) !== value;
  if (isTooFine(price) || isTooFine(stopPrice)) return "A price takes two decimals, or four below one dollar";
  const reason = kit.orders.refusal(ticket);
  // What a trigger sends is judged by a position and a market that are yet to come.
  if (reason !== undefined || ticket.parentId !== undefined) return reason;
  if (isStopPassed(kit, ticket)) return "A buy's stop must be above the ask, and a sale's below the bid";
  return contradictsPosition(kit, ticket, replacing) ? OVERSOLD : undefined;
}

/** What the order is for at its limit, or else at the market. A credit is negative. */
export function orderValueOf(kit: Kit, ticket: Ticket): number {
  const legs = legsOf(ticket);
  const limit = ticket.netPrice ?? ticket.limitPrice;
  if (limit !== undefined)
    return round(limit * ticket.quantity * Math.max(...legs.map(({ instrument }) => multiplierOf(instrument))));
  const costOf = ({ instrument, side, ratio }: Leg): number =>
    (side === "sell" && ticket.legs ? -ratio : ratio) * kit.market.quote(instrument).last * multiplierOf(instrument);
  return round(ticket.quantity * legs.reduce((sum, leg) => sum + costOf(leg), 0));
}

/** In the realistic scenario an account can spend only its buying power. Buying back a short needs none. */
export function lacksBuyingPower(kit: Kit, ticket: Ticket): boolean {
  const buysToOpen = legsOf(ticket).some(({ side, intent }) => side === "buy" && intent === "open");
  return kit.isRealistic && buysToOpen && orderValueOf(kit, ticket) > kit.accountOf(ticket).balances.buyingPower;
}
