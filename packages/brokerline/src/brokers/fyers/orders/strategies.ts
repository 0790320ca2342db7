import type { Decimal } from "../../../model/decimal.js";
import type { OrderRequest } from "../../../model/order.js";
import { type CheckedOrder, checkKeys, invalidOrder } from "../../../orders/check.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { signOf, toEpoch } from "../values.js";
import { optionalAmount, type Product, positiveAmount, productFor, TYPE_CODES, wholeQuantity } from "./ticket.js";

/** Sends an order that has been checked. Each strategy has an operation of its own. */
export type Send = (signal: AbortSignal | undefined) => Promise<Schemas["Acknowledgement"]>;

type Strategy =
  /** For a limit or stop-limit order: what happens if it has not filled by `until`. */
  | { readonly kind: "limit"; readonly until: Date; readonly onExpiry: "cancel" | "market" }
  /** For a stop or stop-limit order: the stop follows the price in steps of `by`. */
  | { readonly kind: "trail"; readonly by: Decimal; readonly targetPrice?: Decimal | undefined }
  /** For a limit or market order: `stepQuantity` is entered each time that the price has moved by `stepPrice`. */
  | {
      readonly kind: "step";
      readonly initialQuantity?: Decimal | undefined;
      readonly stepQuantity: Decimal;
      readonly stepPrice: Decimal;
      /** Fyers' own number for which way the price must move. */
      readonly direction: number;
      readonly from: Date;
      readonly until: Date;
    };

export interface SmartExtra {
  readonly strategy: Strategy;
  readonly product?: Product | undefined;
}

/** An order that Fyers works on its own servers. */
export type FyersSmartOrder = OrderRequest<SmartExtra> & { readonly extra: SmartExtra };

const STRATEGY_FIELDS = new Map<unknown, readonly string[]>([
  ["limit", ["until", "onExpiry"]],
  ["trail", ["by", "targetPrice"]],
  ["step", ["initialQuantity", "stepQuantity", "stepPrice", "direction", "from", "until"]],
]);

function epoch(name: string, time: unknown): number {
  if (time instanceof Date && time.getTime() > 0) return toEpoch(time);
  throw invalidOrder(`${name} must be a Date`);
}

export function toSend({ transport }: Parts, order: CheckedOrder<SmartExtra>, symbol: string): Send {
  const { type, extra: { strategy, product } = {} as Partial<SmartExtra> } = order;
  checkKeys("extra.strategy", strategy, ["kind", ...(STRATEGY_FIELDS.get(strategy?.kind) ?? [])]);
  const [limitPrice, stopPrice] = [
    optionalAmount("limitPrice", order.limitPrice),
    optionalAmount("stopPrice", order.stopPrice),
  ];
  const common = {
    symbol,
    side: signOf(order.side),
    qty: wholeQuantity(order.quantity),
    productType: productFor(symbol, product),
  };
  const orderType = limitPrice === undefined ? TYPE_CODES.market : TYPE_CODES.limit;
  if (strategy?.kind === "limit" && limitPrice) {
    if (strategy.onExpiry !== "cancel" && strategy.onExpiry !== "market")
      throw invalidOrder('onExpiry must be "cancel" or "market"');
    const deadline = {
      endTime: epoch("until", strategy.until),
      onExp: strategy.onExpiry === "cancel" ? 1 : 2,
    } as const;
    const body = { ...common, ...deadline, orderType: stopPrice ? 4 : 1, limitPrice, stopPrice } as const;
    return (signal) => transport.call("placeSmartLimit", { body, signal });
  }
  if (strategy?.kind === "trail" && stopPrice) {
    const trail = {
      jump_diff: positiveAmount("by", strategy.by),
      target_price: optionalAmount("targetPrice", strategy.targetPrice),
    };
    const body = { ...common, ...trail, orderType, limitPrice, stopPrice };
    return (signal) => transport.call("placeSmartTrail", { body, signal });
  }
  if (strategy?.kind !== "step" || stopPrice)
    throw invalidOrder(`extra.strategy must be of a kind that fits a ${type} order`);
  const { initialQuantity, stepQuantity, stepPrice, direction } = strategy;
  if (!Number.isInteger(direction)) throw invalidOrder("direction must be a whole number");
  const body = {
    ...common,
    orderType,
    limitPrice,
    direction,
    startTime: epoch("from", strategy.from),
    endTime: epoch("until", strategy.until),
    initQty: initialQuantity === undefined ? undefined : wholeQuantity(initialQuantity, "initialQuantity"),
    avgqty: wholeQuantity(stepQuantity, "stepQuantity"),
    avgdiff: positiveAmount("stepPrice", stepPrice),
  };
  return (signal) => transport.call("placeSmartStep", { body, signal });
}
