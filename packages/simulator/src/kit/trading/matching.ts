import { multiplierOf, round, roundPrice, roundQuantity } from "./instrument.js";
import type { Market } from "./market.js";
import type { Leg, LiveOrder, Ticket } from "./order.js";

/** The step of a quantity that is worked out from cash, where the instrument has no lot size. */
const SMALLEST_FRACTION = 1e-6;

export const signOf = ({ side }: Pick<Leg, "side">): number => (side === "buy" ? 1 : -1);

/** A spread's legs, or else the order itself as one leg. */
export function legsOf({ legs, instrument, side, intent }: Ticket): readonly Leg[] {
  return legs ?? [{ instrument, side, intent, ratio: 1 }];
}

function touchPrice(market: Market, { instrument, side }: Pick<Leg, "instrument" | "side">): number {
  return market.quote(instrument)[side === "buy" ? "ask" : "bid"];
}

/** What each leg's price counts for in the net price. A hundred shares weigh as much as one option on them. */
function weightsOf(legs: readonly Leg[]): number[] {
  const unit = Math.max(...legs.map(({ instrument }) => multiplierOf(instrument)));
  return legs.map((leg) => (signOf(leg) * leg.ratio * multiplierOf(leg.instrument)) / unit);
}

/** What the order would trade at now. For a spread it is the net price, which is negative for a credit. */
export function marketPrice(market: Market, ticket: Ticket): number {
  const { legs, auction, instrument } = ticket;
  if (!legs) return auction ? market.quote(instrument).last : touchPrice(market, ticket);
  const weights = weightsOf(legs);
  return roundPrice(legs.reduce((net, leg, index) => net + touchPrice(market, leg) * (weights[index] as number), 0));
}

/** The price of each leg when the order trades at `price`. */
export function legPrices(market: Market, ticket: Ticket, price: number): number[] {
  const { legs } = ticket;
  if (!legs) return [price];
  const [prices, weights] = [legs.map((leg) => touchPrice(market, leg)), weightsOf(legs)];
  const [net, gap] = [marketPrice(market, ticket), price - marketPrice(market, ticket)];
  // Raising one leg, where that closes the gap, keeps every price above zero.
  const raised = weights.findIndex((weight) => weight * gap >= 0);
  return prices.map((each, index) => {
    if (raised < 0) return roundPrice((each * price) / net);
    return index === raised ? roundPrice(each + gap / (weights[index] as number)) : each;
  });
}

function isStopReached(ticket: Ticket, price: number): boolean {
  return !ticket.type.startsWith("stop") || signOf(ticket) * (price - (ticket.stopPrice as number)) >= 0;
}

function isWithinLimit(ticket: Ticket, price: number): boolean {
  if (!ticket.type.endsWith("limit")) return true;
  if (ticket.legs) return price <= (ticket.netPrice as number);
  return signOf(ticket) * (price - (ticket.limitPrice as number)) <= 0;
}

/** Where the stop stands after the latest trade. One that trails only ever moves towards the market. */
function trailedStop(market: Market, ticket: Ticket): number | undefined {
  const { trail, instrument, stopPrice } = ticket;
  if (!trail) return stopPrice;
  const [{ last }, tick] = [market.quote(instrument), market.tickSizeOf(instrument)];
  const distance = trail.amount ?? (last * (trail.percent as number)) / 100;
  const stop = roundPrice(Math.round((last + signOf(ticket) * distance) / tick) * tick);
  return ticket.side === "buy" ? Math.min(stop, stopPrice ?? stop) : Math.max(stop, stopPrice ?? stop);
}

/** The order's quantity, or as much as its amount of cash comes to at `price`. */
export function quantityAt({ amount, quantity, instrument }: Ticket, price: number): number {
  if (amount === undefined) return quantity;
  const { lotSize = SMALLEST_FRACTION } = instrument;
  return roundQuantity(Math.floor(round(amount / price / multiplierOf(instrument) / lotSize, 4)) * lotSize);
}

/** Works out what the client left to the market: a trailing stop's price, and the quantity for an amount of cash. */
export function followMarket(market: Market, order: LiveOrder, price?: number): void {
  if (order.trail && !order.isTriggered) order.stopPrice = trailedStop(market, order);
  if (!order.amount || order.filledQuantity > 0) return;
  order.quantity = quantityAt(order, price ?? (order.limitPrice || marketPrice(market, order))) || order.quantity;
}

/** The price at which an open order trades now, if the market has reached it. */
export function matchedPrice(market: Market, order: LiveOrder): number | undefined {
  const price = marketPrice(market, order);
  followMarket(market, order);
  order.isTriggered ||= isStopReached(order, price);
  if (!order.isTriggered || !isWithinLimit(order, price)) return undefined;
  followMarket(market, order, price);
  return price;
}
