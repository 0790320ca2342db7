import { type Instrument, type Kit, multiplierOf, type Order, type Ticket } from "../../../kit/index.js";
import { isRecord, round } from "../../../kit/internal.js";
import { findInstrument } from "../market/listings.js";
import { refusal, traderTime } from "../wire.js";

const DEEPEST = 5;
const INSTRUCTIONS = {
  EQUITY: ["BUY", "SELL", "SELL_SHORT", "BUY_TO_COVER"],
  OPTION: ["BUY_TO_OPEN", "BUY_TO_CLOSE", "SELL_TO_OPEN", "SELL_TO_CLOSE"],
};
const DURATIONS = /^(DAY|GOOD_TILL_CANCEL|FILL_OR_KILL)$/;
/** Schwab refuses these for equities. For options nobody has reported a refusal. */
const OPTION_DURATIONS = /^(IMMEDIATE_OR_CANCEL|END_OF_WEEK|(NEXT_)?END_OF_MONTH)$/;
const TYPES = new Map<unknown, Ticket["type"]>([
  ["MARKET", "market"],
  ["LIMIT", "limit"],
  ["STOP", "stop"],
  ["STOP_LIMIT", "stop_limit"],
  ["TRAILING_STOP", "stop"],
  ["NET_DEBIT", "limit"],
  ["NET_CREDIT", "limit"],
  ["NET_ZERO", "limit"],
]);
/** Terms that replies repeat, and that the book does not act on. */
const ECHOED = [
  ...["specialInstruction", "taxLotMethod", "stopType", "activationPrice", "requestedDestination"],
  ...["stopPriceLinkBasis", "stopPriceLinkType", "stopPriceOffset"],
];

export interface Leg {
  readonly instrument: Instrument;
  readonly instruction: string;
  readonly side: "buy" | "sell";
  readonly quantity: number;
}

/** What an order keeps in its ticket's `details`. */
export type Terms = {
  readonly legs: readonly [Leg, ...Leg[]];
  /** The fields that replies repeat. */
  readonly echo: Readonly<Record<string, unknown>> & { price: number | undefined; stopPrice: number | undefined };
  /** When a scheduled order starts to work. */
  readonly releaseAt?: number | undefined;
  /** The order that this one replaced. */
  readonly replaces?: string | undefined;
};

/** A request's tree. An OCO group has no ticket. */
export interface Plan {
  readonly ticket: Ticket | undefined;
  readonly children: readonly Plan[];
}

export const termsOf = (ticket: Ticket): Terms => ticket.details as Terms;
export const unitsOf = (legs: readonly Leg[]): number => Math.min(...legs.map(({ quantity }) => quantity));

const invalid = (why: string): unknown => refusal(400, `The order cannot be read: ${why}`);

function readLeg(kit: Kit, leg: unknown): Leg {
  const { instruction, quantity, instrument: named } = isRecord(leg) ? leg : ({} as Record<string, unknown>);
  const instrument = isRecord(named) ? findInstrument(kit, named.symbol) : undefined;
  if (!isRecord(named) || !instrument) throw invalid("a leg names no known symbol");
  const assetType = instrument.option ? "OPTION" : "EQUITY";
  if (named.assetType !== assetType || !["stock", "option"].includes(instrument.kind)) throw invalid("wrong assetType");
  if (typeof instruction !== "string" || !INSTRUCTIONS[assetType].includes(instruction))
    throw invalid("wrong instruction");
  const places = instrument.option ? 0 : 4;
  if (typeof quantity !== "number" || !(quantity > 0) || round(quantity, places) !== quantity)
    throw invalid("wrong quantity");
  return { instrument, instruction, quantity, side: instruction.startsWith("BUY") ? "buy" : "sell" };
}

/** The book matches one instrument, so a spread works as its first leg, at the price that makes the net price now. */
function firstLegLimit(kit: Kit, [first, ...others]: Terms["legs"], debit: number): number {
  const signedSize = ({ side, quantity, instrument }: Leg): number =>
    (side === "buy" ? 1 : -1) * quantity * multiplierOf(instrument);
  const cost = others.reduce((sum, leg) => sum + signedSize(leg) * kit.market.quote(leg.instrument).last, 0);
  return Math.max(0.01, round((debit * 100 * unitsOf([first, ...others]) - cost) / signedSize(first)));
}

/** A trailing stop stays where it starts. */
function trailedStop(
  kit: Kit,
  { instrument, side }: Leg,
  { stopPriceLinkType, stopPriceOffset }: Record<string, unknown>,
): number {
  const { last } = kit.market.quote(instrument);
  const offset = Number(stopPriceOffset) * (stopPriceLinkType === "PERCENT" ? last / 100 : 1);
  if (!(offset > 0)) throw invalid("it needs a stopPriceOffset");
  return round(last + (side === "buy" ? offset : -offset));
}

function timeIn(body: Record<string, unknown>, name: string): number | undefined {
  if (body[name] === undefined) return undefined;
  const time = Date.parse(String(body[name]));
  if (Number.isNaN(time)) throw invalid(`wrong ${name}`);
  return time;
}

function readTicket(kit: Kit, body: Record<string, unknown>): Ticket {
  const { orderType, session, duration, orderStrategyType } = body;
  const [first, ...others] = Array.isArray(body.orderLegCollection)
    ? body.orderLegCollection.map((leg) => readLeg(kit, leg))
    : [];
  const type = TYPES.get(orderType);
  if (!first || !type) throw invalid("it needs a leg and an orderType that the simulator has");
  if (!/^(NORMAL|AM|PM|SEAMLESS)$/.test(String(session))) throw invalid("it needs a session");
  if (!DURATIONS.test(String(duration)) && !(first.instrument.option && OPTION_DURATIONS.test(String(duration)))) {
    throw refusal(400, `Invalid value '${duration}'`);
  }
  const priceIn = (name: string, isNeeded: boolean): number | undefined => {
    if (isNeeded && !(Number(body[name]) > 0)) throw invalid(`it needs a ${name}`);
    return isNeeded ? Number(body[name]) : undefined;
  };
  const price = priceIn("price", type.endsWith("limit") && orderType !== "NET_ZERO");
  const stopPrice =
    orderType === "TRAILING_STOP" ? trailedStop(kit, first, body) : priceIn("stopPrice", type.startsWith("stop"));
  const legs: Terms["legs"] = [first, ...others];
  const isNet = String(orderType).startsWith("NET_");
  const limitPrice = isNet ? firstLegLimit(kit, legs, (orderType === "NET_CREDIT" ? -1 : 1) * (price ?? 0)) : price;
  const complexOrderStrategyType = body.complexOrderStrategyType ?? (others.length > 0 ? "CUSTOM" : "NONE");
  const kind = { orderType, orderStrategyType, complexOrderStrategyType };
  const [releaseAt, cancelAt] = [timeIn(body, "releaseTime"), timeIn(body, "cancelTime")];
  const times = { releaseTime: releaseAt && traderTime(releaseAt), cancelTime: cancelAt && traderTime(cancelAt) };
  const echoed = Object.fromEntries(ECHOED.map((name) => [name, body[name]]));
  const details: Terms = {
    legs,
    releaseAt,
    echo: { session, duration, ...kind, price, stopPrice, ...times, ...echoed },
  };
  const parked = releaseAt !== undefined && releaseAt > kit.clock.now();
  const { instrument, side, quantity } = first;
  const timeInForce = String(duration);
  const immediate = timeInForce.includes("_OR_");
  return { instrument, side, quantity, type, limitPrice, stopPrice, timeInForce, immediate, parked, details };
}

export function readPlan(kit: Kit, body: unknown, depth = 1): Plan {
  if (!isRecord(body) || depth > DEEPEST) throw invalid(`it must be JSON, at most ${DEEPEST} orders deep`);
  const nested: unknown[] = Array.isArray(body.childOrderStrategies) ? body.childOrderStrategies : [];
  const children = nested.map((child) => readPlan(kit, child, depth + 1));
  const strategy = body.orderStrategyType;
  if (strategy === "OCO" && children.length > 1) return { ticket: undefined, children };
  if (strategy !== (children.length > 0 ? "TRIGGER" : "SINGLE")) throw invalid("wrong orderStrategyType");
  return { ticket: readTicket(kit, body), children };
}

/** Why an order that can be read is rejected all the same. It uses up a `rejectNext`. */
export function reasonToReject(kit: Kit, ticket: Ticket): string | undefined {
  const { price, stopPrice } = termsOf(ticket).echo;
  const isTooFine = (value: number | undefined): boolean =>
    value !== undefined && round(value, value < 1 ? 4 : 2) !== value;
  if (isTooFine(price) || isTooFine(stopPrice)) return "A price takes two decimals, or four below one dollar";
  return kit.orders.refusal(ticket);
}

export const NO_BUYING_POWER = "The account lacks the buying power for this order";

/** In the realistic scenario an account can spend only its buying power. Buying back a short needs none. */
export function lacksBuyingPower(kit: Kit, ticket: Ticket): boolean {
  const { instrument, quantity, limitPrice = kit.market.quote(instrument).ask } = ticket;
  if (!kit.isRealistic || !/^BUY(_TO_OPEN)?$/.test(termsOf(ticket).legs[0].instruction)) return false;
  return quantity * limitPrice * multiplierOf(instrument) > kit.accountOf(ticket).balances.buyingPower;
}

/** A fill-or-kill order that could not fill. */
export const hasExpired = (order: Order): boolean =>
  order.status === "cancelled" && order.timeInForce === "FILL_OR_KILL" && !order.parked && order.parentId === undefined;
