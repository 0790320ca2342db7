import type { Instrument, Kit, Order, Ticket } from "../../../kit/index.js";
import { isRecord, round } from "../../../kit/internal.js";
import { easternDay } from "../market/calendar.js";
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
  ["MARKET_ON_CLOSE", "market"],
  ["LIMIT_ON_CLOSE", "limit"],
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
  readonly intent: "open" | "close";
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

const divisorOf = (a: number, b: number): number => (b === 0 ? a : divisorOf(b, a % b));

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
  const intent = /^BUY$|SHORT|OPEN/.test(instruction) ? "open" : "close";
  return { instrument, instruction, quantity, intent, side: instruction.startsWith("BUY") ? "buy" : "sell" };
}

function trailIn({ stopPriceLinkBasis, stopPriceLinkType, stopPriceOffset }: Record<string, unknown>): Ticket["trail"] {
  const offset = Number(stopPriceOffset);
  if (!stopPriceLinkBasis || !(offset > 0)) throw invalid("it needs a stopPriceLinkBasis and a stopPriceOffset");
  if (stopPriceLinkType === "PERCENT") return { percent: offset };
  if (stopPriceLinkType === "VALUE") return { amount: offset };
  if (stopPriceLinkType === "TICK") return { amount: offset / 100 };
  throw invalid("it needs a stopPriceLinkType");
}

/** A spread's quantity is the greatest that divides those of all its legs. */
function spreadOf(legs: Terms["legs"], orderType: unknown, price = 0): Partial<Ticket> {
  const isNet = String(orderType).startsWith("NET_");
  if (isNet ? legs.length < 2 : legs.length > 1 && orderType !== "MARKET")
    throw invalid("wrong orderType for its legs");
  if (legs.length < 2) return {};
  if (!legs.every(({ quantity }) => Number.isInteger(quantity))) throw invalid("wrong quantity");
  const quantity = legs.map((leg) => leg.quantity).reduce(divisorOf);
  return {
    quantity,
    legs: legs.map(({ instrument, side, intent, ...leg }) => ({
      instrument,
      side,
      intent,
      ratio: leg.quantity / quantity,
    })),
    limitPrice: undefined,
    netPrice: isNet ? (orderType === "NET_CREDIT" ? -price : price) : undefined,
  };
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
  if (session !== "NORMAL" && type !== "limit") throw refusal(400, "Invalid request data");
  const priceIn = (name: string, isNeeded: boolean): number | undefined => {
    if (isNeeded && !(Number(body[name]) > 0)) throw invalid(`it needs a ${name}`);
    return isNeeded ? Number(body[name]) : undefined;
  };
  const price = priceIn("price", type.endsWith("limit") && orderType !== "NET_ZERO");
  const trail = orderType === "TRAILING_STOP" ? trailIn(body) : undefined;
  const stopPrice = priceIn("stopPrice", type.startsWith("stop") && !trail);
  const legs: Terms["legs"] = [first, ...others];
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
  const { instrument, side, quantity, intent } = first;
  const timeInForce = String(duration);
  const immediate = timeInForce.includes("_OR_");
  const auction = String(orderType).endsWith("_ON_CLOSE") ? "close" : undefined;
  const goodTill = cancelAt && duration === "GOOD_TILL_CANCEL" ? easternDay(cancelAt) : undefined;
  const timing = { timeInForce, immediate, parked, auction, goodTill } as const;
  const pricing = { type, limitPrice: price, stopPrice, trail };
  return { instrument, side, quantity, intent, ...pricing, ...timing, ...spreadOf(legs, orderType, price), details };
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

/** Its time ran out, or it was a fill-or-kill order that could not fill. */
export const hasExpired = (order: Order): boolean =>
  order.expired === true ||
  (order.status === "cancelled" &&
    order.timeInForce === "FILL_OR_KILL" &&
    !order.parked &&
    order.parentId === undefined);
