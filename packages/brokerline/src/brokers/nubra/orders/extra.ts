import { type Decimal, isDecimal, multiply } from "../../../model/decimal.js";
import { invalidOrder } from "../../../orders/check.js";
import type { Schemas } from "../api.js";
import type { NubraInstrument } from "../instruments/master.js";

/** An exit that starts to work once the order has filled. */
export interface Exit {
  readonly triggerPrice: Decimal;
  readonly limitPrice?: Decimal | undefined;
}

export interface NubraOrderExtra {
  /** `"IDAY"` is squared off the same day. Default: `"CNC"`, which is also for overnight derivatives. */
  readonly deliveryType?: "CNC" | "IDAY" | undefined;
  /** @deprecated Give the order `goodTill`. */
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

/** A whole number of `step`s, as JSON carries it exactly. */
export function multipleOf(step: number | undefined, value: Decimal, problem: string): number {
  const number = Number(value);
  if (value.includes(".") || !Number.isSafeInteger(number) || number % (step || 1) !== 0) throw invalidOrder(problem);
  return number;
}

export function paiseOf(name: string, value: unknown, { raw, tickSize = "0.01" }: NubraInstrument): number {
  if (!isDecimal(value)) throw invalidOrder(`${name} must be a decimal string, such as "100.25"`);
  return multipleOf(raw.tick_size, multiply(value, "100"), `${name} must be a multiple of the tick size, ${tickSize}`);
}

export function timeOf(name: string, value: unknown): string | undefined {
  if (value === undefined) return undefined;
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  throw invalidOrder(`extra.${name} must be a Date`);
}

export function exitsOf(
  { stopLoss, target, exitTime }: NubraOrderExtra,
  listing: NubraInstrument,
): Schemas["NewOrder"]["exitConfig"] {
  const prices = (name: string, exit: Exit, known: string[]): [{ value: number }, { value: number } | undefined] => {
    const stray = Object.keys(Object(exit)).find((key) => !["triggerPrice", "limitPrice", ...known].includes(key));
    if (stray !== undefined) throw invalidOrder(`extra.${name} has no field ${JSON.stringify(stray)}`);
    const at = (field: keyof Exit): { value: number } => ({
      value: paiseOf(`extra.${name}.${field}`, exit?.[field], listing),
    });
    return [at("triggerPrice"), exit.limitPrice === undefined ? undefined : at("limitPrice")];
  };
  const config: NonNullable<Schemas["NewOrder"]["exitConfig"]> = { exitTime: timeOf("exitTime", exitTime) };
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

export function icebergOf({ iceberg }: NubraOrderExtra): Schemas["NewOrder"]["icebergInfo"] {
  if (iceberg === undefined) return undefined;
  const [[name, count] = [], ...others] = Object.entries(Object(iceberg) as Record<string, number>);
  const isKnown = name === "maxQtyPerLeg" || name === "numberOfLegs";
  if (isKnown && others.length === 0 && Number.isInteger(count) && Number(count) > 0) return iceberg;
  throw invalidOrder("extra.iceberg takes either maxQtyPerLeg or numberOfLegs, a whole number above zero");
}
