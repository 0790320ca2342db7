import { toNumber } from "../../../model/decimal.js";
import type { Order, OrderIntent } from "../../../model/order.js";
import { fromWallTime } from "../../../model/time.js";
import { type CheckedOrder, checkChoice, invalidOrder, type OrderRules } from "../../../orders/check.js";
import type { Schemas } from "../api.js";
import { definition } from "../definition.js";
import { kindOf, MARKET_ZONE } from "../symbols.js";
import { DURATIONS, ON_CLOSE_TYPES, ORDER_TYPES, type OrderRow } from "./mapping.js";
import { assertReplaceable, carriedOver } from "./replacement.js";

export type Ticket = Schemas["OrderRequest"];
type Leg = NonNullable<Ticket["orderLegCollection"]>[number];

const CHOICES = {
  positionEffect: ["open", "close"],
  session: ["NORMAL", "AM", "PM", "SEAMLESS"],
  duration: ["END_OF_WEEK", "END_OF_MONTH", "NEXT_END_OF_MONTH"],
  specialInstruction: ["ALL_OR_NONE", "DO_NOT_REDUCE", "ALL_OR_NONE_DO_NOT_REDUCE"],
  taxLotMethod: ["FIFO", "LIFO", "HIGH_COST", "LOW_COST", "AVERAGE_COST", "SPECIFIC_LOT", "LOSS_HARVESTER"],
} as const;
type Choice<Name extends keyof typeof CHOICES> = (typeof CHOICES)[Name][number] | undefined;

export interface SchwabOrderExtra {
  /** @deprecated Use the order's `intent`. */
  readonly positionEffect?: Choice<"positionEffect">;
  /** `"SEAMLESS"` is what `extendedHours` sends. `"AM"` and `"PM"` are only before, or only after, the regular hours. */
  readonly session?: Choice<"session">;
  /** In place of `timeInForce`. Schwab is reported to refuse these for equities. */
  readonly duration?: Choice<"duration">;
  readonly specialInstruction?: Choice<"specialInstruction">;
  readonly taxLotMethod?: Choice<"taxLotMethod">;
}

export const RULES = {
  types: definition.capabilities.orderTypes,
  timesInForce: definition.capabilities.timesInForce,
  kinds: definition.capabilities.orderKinds,
  keepsTimeInForce: () => true,
  orderId: /^[1-9]\d{0,17}$/,
  extraFields: Object.keys(CHOICES),
} as const satisfies OrderRules;

const INSTRUCTIONS = {
  EQUITY: { buy: { open: "BUY", close: "BUY_TO_COVER" }, sell: { open: "SELL_SHORT", close: "SELL" } },
  OPTION: {
    buy: { open: "BUY_TO_OPEN", close: "BUY_TO_CLOSE" },
    sell: { open: "SELL_TO_OPEN", close: "SELL_TO_CLOSE" },
  },
} as const;

/** A replacement is a whole new order, so what the caller does not change must be sent again. */
function keptFrom({ raw, timeInForce }: Order<OrderRow>, setsTimeInForce: boolean): SchwabOrderExtra {
  const { duration, specialInstruction, taxLotMethod } = raw;
  const session = raw.session === "NORMAL" ? undefined : raw.session;
  return {
    duration: timeInForce === undefined && !setsTimeInForce ? duration : undefined,
    ...{ session, specialInstruction, taxLotMethod },
  } as SchwabOrderExtra;
}

export const intentIn = ({ intent, extra }: CheckedOrder<SchwabOrderExtra>): OrderIntent | undefined =>
  extra?.positionEffect ?? intent;

/** Not for a change, whose `extra` may override the terms of the old order. */
function checkExtra({ extra = {}, intent, extendedHours, auction }: CheckedOrder<SchwabOrderExtra>): void {
  const { positionEffect = intent, session } = extra;
  if (intent !== undefined && positionEffect !== intent) throw invalidOrder("intent and extra.positionEffect disagree");
  if (session !== undefined && extendedHours === (session === "NORMAL"))
    throw invalidOrder("extendedHours and extra.session disagree");
  if (auction && (extra.duration || (session ?? "NORMAL") !== "NORMAL"))
    throw invalidOrder("an order for the close takes no extra.duration, and no session but NORMAL");
}

function pricingOf({ type, auction, limitPrice, stopPrice, trail }: CheckedOrder<unknown>): Ticket {
  if (trail) {
    const stopPriceLinkType = trail.amount === undefined ? "PERCENT" : "VALUE";
    const stopPriceOffset = toNumber(trail.amount ?? trail.percent);
    return { orderType: "TRAILING_STOP", stopPriceLinkBasis: "LAST", stopPriceLinkType, stopPriceOffset };
  }
  return {
    orderType: auction ? ON_CLOSE_TYPES[type as keyof typeof ON_CLOSE_TYPES] : ORDER_TYPES[type],
    price: limitPrice,
    stopPrice,
    // Without one, thinkorswim cannot move the stop.
    stopType: stopPrice === undefined ? undefined : "STANDARD",
  };
}

function toLeg(order: CheckedOrder<SchwabOrderExtra>, symbol: string): Leg {
  const { side, quantity } = order;
  const kind = kindOf(symbol);
  if (kind !== "equity" && kind !== "option") throw invalidOrder("Schwab's API trades only equities and their options");
  const assetType = kind === "option" ? "OPTION" : "EQUITY";
  if (kind === "option" && quantity.includes(".")) throw invalidOrder("options trade in whole contracts");
  // A ticket without an intent is not sent: it is made again once the position has been read.
  const instruction = INSTRUCTIONS[assetType][side][intentIn(order) ?? "close"];
  return { instruction, quantity: toNumber(quantity), instrument: { symbol, assetType } };
}

export function toTicket(
  order: CheckedOrder<SchwabOrderExtra>,
  symbol: string,
  replacing: Order<OrderRow> | undefined,
  setsTimeInForce = false,
): Ticket {
  const given = Object.entries(order.extra ?? {}).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) checkChoice(`extra.${name}`, value, CHOICES[name as keyof typeof CHOICES]);
  if (order.extra?.duration && order.timeInForce !== "day")
    throw invalidOrder("give extra.duration or timeInForce, not both");
  if (replacing) assertReplaceable(replacing);
  else checkExtra(order);
  const extra: SchwabOrderExtra = {
    ...(replacing && keptFrom(replacing, setsTimeInForce)),
    ...Object.fromEntries(given),
  };
  if (order.extendedHours && order.type !== "limit" && order.extra?.session !== "NORMAL")
    throw invalidOrder(
      "Schwab takes only limit orders outside the regular hours: give a limit, or leave out extendedHours",
    );
  const ticket: Ticket = {
    orderStrategyType: "SINGLE",
    ...pricingOf(order),
    session: extra.session ?? (order.extendedHours ? "SEAMLESS" : "NORMAL"),
    duration: extra.duration ?? DURATIONS[order.timeInForce],
    cancelTime: order.goodTill && fromWallTime(`${order.goodTill}T16:00:00`, MARKET_ZONE)?.toISOString(),
    specialInstruction: extra.specialInstruction,
    taxLotMethod: extra.taxLotMethod,
    orderLegCollection: [toLeg(order, symbol)],
  };
  return { ...ticket, ...(replacing && carriedOver(replacing.raw, ticket, order.goodTill)) };
}
