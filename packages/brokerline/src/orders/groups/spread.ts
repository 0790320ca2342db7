import { sentEarlierAt } from "../../http/write-call.js";
import { compare, type Decimal, multiply } from "../../model/decimal.js";
import type { Spread } from "../../model/groups.js";
import type { NetPrice, Order, OrderLeg, OrderPreview, TimeInForce } from "../../model/order.js";
import { checkAmount, checkKeys, invalidOrder } from "../check.js";
import type { OrderDesk } from "../desk.js";
import { enforceGuards } from "../guards.js";
import { fingerprint, sameInstrument } from "../match.js";
import { netPriceOf, signedPrice } from "../net-price.js";
import { readBack } from "../receipt.js";
import type { Naming } from "../trace.js";
import type { Draft, Receipt, VenueCall } from "../venue.js";
import { type CallFor, type GroupVerbs, groupVerbs } from "./verbs.js";

/** A leg, drafted as a market order for its whole quantity. */
export type SpreadLegDraft<Extra, Ticket> = Draft<Extra, Ticket> & { readonly ratio: number };

/** A spread that is checked and guarded. */
export interface SpreadPlan<Extra, Ticket> {
  readonly legs: readonly [SpreadLegDraft<Extra, Ticket>, ...SpreadLegDraft<Extra, Ticket>[]];
  readonly quantity: Decimal;
  readonly price: NetPrice | "market";
  readonly timeInForce: TimeInForce;
  readonly clientOrderId: string | undefined;
  readonly extra: Extra | undefined;
}

export interface SpreadVenue<Extra, Ticket> {
  /** Default: 4. */
  readonly mostLegs?: number;
  /** Refuses a spread that the broker cannot take. It runs before a preview and a description too. */
  check?(plan: SpreadPlan<Extra, Ticket>): void;
  preview?(plan: SpreadPlan<Extra, Ticket>, call: VenueCall): Promise<OrderPreview>;
  /** Sends one request, under the same rules as `OrderVenue.place`. After a lost reply, the order is known by its `legs`. */
  place(plan: SpreadPlan<Extra, Ticket>, call: VenueCall): Promise<Receipt>;
}

const LEG_FIELDS = ["symbol", "exchange", "instrumentId", "expiry", "strike", "right", "side", "ratio", "intent"];

export { netPriceOf, signedPrice };

function checkPrice(price: Spread["price"]): Spread["price"] {
  if (price === "market") return price;
  const names =
    typeof price === "object" && price !== null ? Object.entries(price).filter(([, value]) => value !== undefined) : [];
  const [name, value] = names[0] ?? [];
  if (names.length !== 1 || (name !== "debit" && name !== "credit"))
    throw invalidOrder(`a spread's price is { debit }, { credit } or "market"`);
  const amount = checkAmount(`price.${name}`, value, false);
  if (compare(amount, "0") < 0)
    throw invalidOrder(`price.${name} cannot be negative: name what you pay a debit, and what you receive a credit`);
  return name === "debit" ? { debit: amount } : { credit: amount };
}

export const divisorOf = (a: number, b: number): number => (b === 0 ? a : divisorOf(b, a % b));

function checkRatios(legs: Spread["legs"], mostLegs: number): number[] {
  if (!Array.isArray(legs) || legs.length < 2 || legs.length > mostLegs)
    throw invalidOrder(`a spread has 2 to ${mostLegs} legs`);
  const ratios = legs.map((leg) => {
    checkKeys("a leg", leg, LEG_FIELDS);
    const { ratio = 1 } = leg;
    if (Number.isSafeInteger(ratio) && ratio > 0) return ratio;
    throw invalidOrder("a leg's ratio must be a whole number above zero");
  });
  // Brokers differ in which unit they would then take the price to be for.
  if (ratios.reduce(divisorOf) > 1)
    throw invalidOrder(`the ratios ${ratios.join(":")} have a common factor, which belongs in the quantity`);
  return ratios;
}

/** A price is for one unit of the underlying, so beside shares it is the contracts' multiplier that counts. */
function largestLeg<Leg extends Draft<unknown, unknown>>(legs: readonly [Leg, ...Leg[]]): Leg {
  return legs.reduce((a, b) => (compare(b.instrument.multiplier ?? "0", a.instrument.multiplier ?? "0") > 0 ? b : a));
}

function hasLegs({ legs, price }: SpreadPlan<unknown, unknown>, found: Order): boolean {
  const isShown = ({ order, instrument }: Draft<unknown, unknown>): boolean =>
    found.legs?.some(
      (leg) =>
        sameInstrument(instrument, leg) && leg.side === order.side && compare(leg.quantity, order.quantity) === 0,
    ) === true;
  if (found.legs?.length !== legs.length || !legs.every(isShown)) return false;
  return !found.netPrice || (price !== "market" && compare(signedPrice(price), signedPrice(found.netPrice)) === 0);
}

function acknowledged(plan: SpreadPlan<unknown, unknown>, receipt: Receipt, { accountId }: VenueCall): Order {
  const { quantity, price, timeInForce, clientOrderId } = plan;
  const { id, status = "pending", statusMessage, raw } = receipt;
  const legs = plan.legs.map(({ order: { side, quantity, intent }, instrument }): OrderLeg => {
    return { symbol: instrument.symbol, instrumentId: instrument.id, side, quantity, intent };
  });
  const pricing = price === "market" ? ({ type: "market" } as const) : ({ type: "limit", netPrice: price } as const);
  const symbol = legs.map((leg) => leg.symbol).join(" / ");
  return { id, accountId, clientOrderId, symbol, ...pricing, status, quantity, timeInForce, legs, statusMessage, raw };
}

export function spreads<Extra, Ticket, Raw>(
  desk: OrderDesk<Extra, Ticket, Raw>,
  venue: SpreadVenue<Extra, Ticket>,
): GroupVerbs<Spread<Extra>, Order> {
  type Plan = SpreadPlan<Extra, Ticket>;

  async function plan(spread: Spread<Extra>, callFor: CallFor, clientOrderId: string | undefined): Promise<Plan> {
    checkKeys("a spread", spread, ["legs", "quantity", "price", "timeInForce", "clientOrderId", "extra"]);
    const { timeInForce = "day", extra } = spread;
    const [quantity, price] = [checkAmount("quantity", spread.quantity, true), checkPrice(spread.price)];
    const drafts: SpreadLegDraft<Extra, Ticket>[] = [];
    for (const [index, ratio] of checkRatios(spread.legs, venue.mostLegs ?? 4).entries()) {
      const { ratio: _ratio, ...leg } = spread.legs[index] as Spread["legs"][number];
      // A leg has no limit of its own, so the guards value it at the market.
      const terms = {
        type: "market",
        quantity: multiply(quantity, String(ratio)),
        timeInForce,
        clientOrderId,
        extra,
      } as const;
      drafts.push({ ...(await desk.draft({ ...leg, ...terms }, { ...callFor(index), isLeg: true })), ratio });
    }
    if (new Set(drafts.map(({ instrument }) => instrument.id ?? instrument.symbol)).size < drafts.length)
      throw invalidOrder("two legs of the spread are the same contract");
    const legs = drafts as unknown as Plan["legs"];
    if (price !== "market" && sentEarlierAt(callFor(0).signal) === undefined) {
      const limitPrice = price.debit ?? price.credit;
      await enforceGuards(desk.parts.guards, { side: "buy", quantity, limitPrice }, largestLeg(legs).instrument);
    }
    const whole = { legs, quantity, price, timeInForce, clientOrderId, extra };
    venue.check?.(whole);
    return whole;
  }

  function send(whole: Plan, naming: Naming, call: VenueCall): Promise<Order> {
    const likeness = whole.legs.map(({ order, instrument }) => fingerprint(call.accountId, order, instrument)).sort();
    const trace = naming.trace<Raw>(likeness.join(), (found) => hasLegs(whole, found));
    const { legs, quantity, netPrice, clientOrderId } = acknowledged(whole, { id: "", raw: undefined }, call);
    return desk.placeDrafted({ legs, quantity, netPrice, clientOrderId }, trace, call, async () => {
      const receipt = await venue.place(whole, call);
      return (await readBack(desk.venue, receipt, call)) ?? acknowledged(whole, receipt, call);
    });
  }

  return groupVerbs(desk, {
    verb: "placeSpread",
    clientOrderIdOf: (spread: Spread<Extra>) => spread?.clientOrderId,
    plan,
    draftsOf: ({ legs }) => legs,
    spreadOf({ legs, quantity, price }) {
      const { multiplier } = largestLeg(legs).instrument;
      const each = price === "market" ? undefined : (price.debit ?? price.credit);
      return { quantity, price, value: each && multiplier && multiply(multiply(quantity, each), multiplier) };
    },
    preview: venue.preview?.bind(venue),
    send,
  });
}
