import { toNumber } from "../../../model/decimal.js";
import type { Order } from "../../../model/order.js";
import { type CheckedOrder, checkChoice, invalidOrder, type OrderRules } from "../../../orders/check.js";
import type { Schemas } from "../api.js";
import { definition } from "../definition.js";
import { kindOf } from "../symbols.js";
import { DURATIONS, ORDER_TYPES, type OrderRow } from "./mapping.js";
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
  /** Default: a buy opens and a sale closes, so no order goes short unasked. */
  readonly positionEffect?: Choice<"positionEffect">;
  /** Default: `"NORMAL"`, the regular hours. */
  readonly session?: Choice<"session">;
  /** In place of `timeInForce`. Schwab is reported to refuse these for equities. */
  readonly duration?: Choice<"duration">;
  readonly specialInstruction?: Choice<"specialInstruction">;
  readonly taxLotMethod?: Choice<"taxLotMethod">;
}

export const RULES = {
  types: definition.capabilities.orderTypes,
  timesInForce: definition.capabilities.timesInForce,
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
  const { session, duration, specialInstruction, taxLotMethod, orderLegCollection } = raw;
  return {
    positionEffect: /^BUY$|SHORT|OPEN/.test(orderLegCollection?.[0]?.instruction ?? "") ? "open" : "close",
    duration: timeInForce === undefined && !setsTimeInForce ? duration : undefined,
    ...{ session, specialInstruction, taxLotMethod },
  } as SchwabOrderExtra;
}

function toLeg({ side, quantity }: CheckedOrder<unknown>, symbol: string, effect: Choice<"positionEffect">): Leg {
  const kind = kindOf(symbol);
  if (kind !== "equity" && kind !== "option") throw invalidOrder("Schwab's API trades only equities and their options");
  const assetType = kind === "option" ? "OPTION" : "EQUITY";
  const instruction = INSTRUCTIONS[assetType][side][effect ?? (side === "buy" ? "open" : "close")];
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
  const extra: SchwabOrderExtra = {
    ...(replacing && keptFrom(replacing, setsTimeInForce)),
    ...Object.fromEntries(given),
  };
  const ticket: Ticket = {
    orderStrategyType: "SINGLE",
    orderType: ORDER_TYPES[order.type as keyof typeof ORDER_TYPES],
    session: extra.session ?? "NORMAL",
    duration: extra.duration ?? DURATIONS[order.timeInForce],
    price: order.limitPrice,
    stopPrice: order.stopPrice,
    // Without one, thinkorswim cannot move the stop.
    stopType: order.stopPrice === undefined ? undefined : "STANDARD",
    specialInstruction: extra.specialInstruction,
    taxLotMethod: extra.taxLotMethod,
    orderLegCollection: [toLeg(order, symbol, extra.positionEffect ?? order.intent)],
  };
  return { ...ticket, ...(replacing && carriedOver(replacing.raw, ticket)) };
}
