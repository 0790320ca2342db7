import { type Decimal, isDecimal, multiply } from "../../../model/decimal.js";
import { type CheckedOrder, invalidOrder, type OrderRules } from "../../../orders/check.js";
import type { NubraInstrument } from "../instruments/master.js";
import type { Schemas } from "../parts.js";
import { type Leg, legsIn } from "./legs.js";
import type { OrderRow } from "./mapping.js";

/** An exit that starts to work once the order has filled. */
export interface Exit {
  readonly triggerPrice: Decimal;
  readonly limitPrice?: Decimal | undefined;
}

export interface NubraOrderExtra {
  /** `"IDAY"` is squared off the same day. Default: `"CNC"`, which is also for overnight derivatives. */
  readonly deliveryType?: "CNC" | "IDAY" | undefined;
  /** Needed with `timeInForce: "gtc"`. */
  readonly goodTillDate?: Date | undefined;
  readonly entryTime?: Date | undefined;
  readonly exitTime?: Date | undefined;
  /** `trailJump` is sent as it is: its unit is not documented. */
  readonly stopLoss?: (Exit & { readonly trailJump?: number | undefined }) | undefined;
  readonly target?: Exit | undefined;
  readonly iceberg?: { readonly maxQtyPerLeg: number } | { readonly numberOfLegs: number } | undefined;
  readonly echoFields?: string | undefined;
  readonly algoId?: string | undefined;
}

export type Ticket = Schemas["NewOrder"];

export const RULES = {
  types: ["market", "limit", "stop", "stop_limit"],
  timesInForce: ["day", "ioc", "gtc"],
  orderId: /^[1-9]\d{0,17}$/,
  clientIds: { pattern: /^[A-Za-z0-9]+(-[A-Za-z0-9]+)*$/, unique: false },
  extraFields: [
    "deliveryType",
    "goodTillDate",
    "entryTime",
    "exitTime",
    "stopLoss",
    "target",
    "iceberg",
    "echoFields",
    "algoId",
  ],
  allowsAnyPrice: ({ instrumentId }) => typeof instrumentId === "string" && legsIn(instrumentId) !== undefined,
} as const satisfies OrderRules;

/** A whole number of `step`s, as JSON carries it exactly. */
function multipleOf(step: number | undefined, value: Decimal, problem: string): number {
  const number = Number(value);
  if (value.includes(".") || !Number.isSafeInteger(number) || number % (step || 1) !== 0) throw invalidOrder(problem);
  return number;
}

function paiseOf(name: string, value: unknown, { raw, tickSize = "0.01" }: NubraInstrument): number {
  if (!isDecimal(value)) throw invalidOrder(`${name} must be a decimal string, such as "100.25"`);
  return multipleOf(raw.tick_size, multiply(value, "100"), `${name} must be a multiple of the tick size, ${tickSize}`);
}

function timeOf(name: string, value: unknown): string | undefined {
  if (value === undefined) return undefined;
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  throw invalidOrder(`extra.${name} must be a Date`);
}

function exitsOf({ stopLoss, target, exitTime }: NubraOrderExtra, listing: NubraInstrument): Ticket["exitConfig"] {
  const prices = (name: string, exit: Exit, known: string[]): [{ value: number }, { value: number } | undefined] => {
    const stray = Object.keys(Object(exit)).find((key) => !["triggerPrice", "limitPrice", ...known].includes(key));
    if (stray !== undefined) throw invalidOrder(`extra.${name} has no field ${JSON.stringify(stray)}`);
    const at = (field: keyof Exit): { value: number } => ({
      value: paiseOf(`extra.${name}.${field}`, exit?.[field], listing),
    });
    return [at("triggerPrice"), exit.limitPrice === undefined ? undefined : at("limitPrice")];
  };
  const config: NonNullable<Ticket["exitConfig"]> = { exitTime: timeOf("exitTime", exitTime) };
  if (stopLoss !== undefined) {
    const [stoplossTriggerPrice, stoplossLimitPrice] = prices("stopLoss", stopLoss, ["trailJump"]);
    const { trailJump } = stopLoss;
    if (trailJump !== undefined && !(Number.isFinite(trailJump) && trailJump > 0)) {
      throw invalidOrder("extra.stopLoss.trailJump must be a number above zero");
    }
    config.stoplossParams = { stoplossTriggerPrice, stoplossLimitPrice, stoplossTrailJump: trailJump };
  }
  if (target !== undefined) {
    const [targetProfitTriggerPrice, targetProfitLimitPrice] = prices("target", target, []);
    config.targetParams = { targetProfitTriggerPrice, targetProfitLimitPrice };
  }
  return config.exitTime || stopLoss || target ? config : undefined;
}

function icebergOf({ iceberg }: NubraOrderExtra): Ticket["icebergInfo"] {
  if (iceberg === undefined) return undefined;
  const [[name, count] = [], ...others] = Object.entries(Object(iceberg) as Record<string, number>);
  const isKnown = name === "maxQtyPerLeg" || name === "numberOfLegs";
  if (isKnown && others.length === 0 && Number.isInteger(count) && Number(count) > 0) return iceberg;
  throw invalidOrder("extra.iceberg takes either maxQtyPerLeg or numberOfLegs, a whole number above zero");
}

function validityOf(
  order: CheckedOrder<NubraOrderExtra>,
  current: OrderRow | undefined,
): Pick<Ticket, "deliveryType" | "validityType" | "goodTillDate"> {
  const { timeInForce, limitPrice, extra = {} } = order;
  const deliveryType = extra.deliveryType ?? current?.deliveryType ?? "CNC";
  if (deliveryType !== "CNC" && deliveryType !== "IDAY")
    throw invalidOrder('extra.deliveryType must be "CNC" or "IDAY"');
  const common = { deliveryType: deliveryType as "CNC" | "IDAY" };
  const given = timeOf("goodTillDate", extra.goodTillDate);
  if (timeInForce !== "gtc") {
    if (given) throw invalidOrder('extra.goodTillDate needs timeInForce "gtc"');
    return { ...common, validityType: limitPrice === undefined || timeInForce === "ioc" ? "IOC" : "DAY" };
  }
  const hasDate = given !== undefined || current?.validityType === "GTE";
  if (!hasDate || limitPrice === undefined || deliveryType !== "CNC" || extra.exitTime) {
    throw invalidOrder("a gtc order needs extra.goodTillDate, a limit price and CNC, and takes no exitTime");
  }
  return { ...common, validityType: "GTE", goodTillDate: given ?? (current?.goodTillDate || undefined) };
}

/** `listing` is the instrument, or a strategy's first leg. `current` is the order that a change is for. */
export function toTicket(
  order: CheckedOrder<NubraOrderExtra>,
  listing: NubraInstrument,
  legs: Leg[] | undefined,
  current?: OrderRow,
): Ticket {
  const { side, limitPrice, stopPrice, clientOrderId, extra = {} } = order;
  const validity = validityOf(order, current);
  if (legs && (side !== "buy" || validity.deliveryType !== "CNC")) throw invalidOrder("a strategy is always a CNC buy");
  // How a commodity's lots relate to its quantity is not documented, so Nubra is left to judge that.
  const lot = listing.exchange === "MCX" ? 1 : listing.raw.lot_size;
  const entryTime = timeOf("entryTime", extra.entryTime);
  const stop = stopPrice === undefined ? undefined : { value: paiseOf("stopPrice", stopPrice, listing) };
  const triggers = stop && { ltp: side === "buy" ? { atOrAbove: stop } : { atOrBelow: stop } };
  const exitConfig = exitsOf(extra, listing);
  const keptMode = (["ENTRY_AND_EXIT", "EXIT"] as const).find((mode) => mode === current?.executionMode);
  return {
    ...(legs ? { legs } : { refId: listing.raw.ref_id }),
    isMultiLeg: legs !== undefined,
    qty: multipleOf(lot, order.quantity, `quantity must be a multiple of the lot size, ${lot || 1}`),
    side: side === "buy" ? "BUY" : "SELL",
    priceType: limitPrice === undefined ? "MARKET" : "LIMIT",
    entryPrice: limitPrice === undefined ? undefined : paiseOf("limitPrice", limitPrice, listing),
    ...validity,
    executionMode: keptMode ?? (exitConfig ? "ENTRY_AND_EXIT" : "ENTRY"),
    entryConfig: entryTime || triggers ? { entryTime, triggers } : undefined,
    exitConfig,
    icebergInfo: icebergOf(extra),
    stratTags: clientOrderId === undefined ? undefined : [clientOrderId],
    echoFields: extra.echoFields,
    algoId: extra.algoId,
  };
}
