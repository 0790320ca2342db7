import { BrokerError } from "../core/errors.js";
import type { Decimal } from "../model/decimal.js";
import type {
  Order,
  OrderKind,
  OrderPricing,
  OrderRequest,
  OrderType,
  TimeInForce,
  TrailingPricing,
} from "../model/order.js";
import { checkAmount, checkChoice, checkKeys, invalidOrder } from "./fields.js";
import { checkKinds } from "./kinds.js";

export { checkAmount, checkChoice, checkKeys, invalidOrder };

/** What a broker accepts. */
export interface OrderRules {
  readonly types: readonly (OrderType | "trailing_stop")[];
  readonly timesInForce: readonly TimeInForce[];
  /** Default: none. */
  readonly kinds?: readonly OrderKind[] | undefined;
  /** The whole of a real order id. It must refuse any id with a special meaning, such as "all orders". */
  readonly orderId: RegExp;
  /** Present where an order can carry an id of ours. `unique` says that the broker refuses a second use of one. */
  readonly clientIds?: { readonly pattern: RegExp; readonly unique: boolean } | undefined;
  /** The keys that `extra` may have. */
  readonly extraFields?: readonly string[] | undefined;
  /** Whether a change carries over a time in force that the model has no word for. If not, the change must name one. */
  keepsTimeInForce?(current: Order): boolean;
  /** Whether an order's prices may be zero or negative, as the net price of a spread can. */
  allowsAnyPrice?(order: AnyOrder<unknown>): boolean;
  /** A change of an order that has legs keeps them. */
  readonly changesSpreads?: boolean;
}

/** An order of any kind, which is yet to be checked against what the broker takes. */
export type AnyOrder<Extra> = OrderRequest<Extra, OrderKind>;

/** An order that has passed the checks: numbers in canonical form, and defaults filled in. */
export type CheckedOrder<Extra> = ((OrderPricing & { readonly trail?: undefined }) | TrailingPricing) &
  Omit<AnyOrder<Extra>, keyof TrailingPricing | "quantity"> & {
    /** `"0"` beside an `amount`. */
    readonly quantity: Decimal;
    readonly timeInForce: TimeInForce;
  };

const FIELDS = [
  ...["symbol", "exchange", "instrumentId", "expiry", "strike", "right", "side", "type", "quantity", "amount"],
  ...["limitPrice", "stopPrice", "trail", "timeInForce", "auction", "goodTill", "extendedHours", "intent"],
  ...["clientOrderId", "extra"],
];
const PRICES: Readonly<Record<AnyOrder<never>["type"], readonly string[]>> = {
  trailing_stop: [],
  market: [],
  limit: ["limitPrice"],
  stop: ["stopPrice"],
  stop_limit: ["limitPrice", "stopPrice"],
};

const isName = (value: unknown): boolean => typeof value === "string" && /^(?=.*\S)\P{Cc}{1,200}$/u.test(value);

export function checkOrder<Extra>(order: AnyOrder<Extra>, rules: OrderRules): CheckedOrder<Extra> {
  checkKeys("an order", order, FIELDS);
  if (order.extra !== undefined) checkKeys("extra", order.extra, rules.extraFields ?? []);
  const { timeInForce = order.goodTill === undefined ? "day" : "gtc", clientOrderId } = order;
  for (const name of ["symbol", "exchange", "instrumentId"] as const) {
    const isOmitted = name !== "symbol" && order[name] === undefined;
    if (!isOmitted && !isName(order[name])) throw invalidOrder(`${name} must be a text that is not blank`);
  }
  checkChoice("side", order.side, ["buy", "sell"]);
  if (order.intent !== undefined) checkChoice("intent", order.intent, ["open", "close"]);
  const kinds = checkKinds(order, timeInForce, rules.kinds ?? []);
  checkChoice("type", order.type, rules.types);
  if (order.goodTill === undefined) checkChoice("timeInForce", timeInForce, rules.timesInForce);
  if (clientOrderId !== undefined && !(isName(clientOrderId) && rules.clientIds?.pattern.test(clientOrderId))) {
    throw invalidOrder(
      rules.clientIds ? `clientOrderId must match ${rules.clientIds.pattern}` : "this broker has no client order ids",
    );
  }
  const prices: Record<string, Decimal> = {};
  for (const name of ["limitPrice", "stopPrice"] as const) {
    if (PRICES[order.type].includes(name))
      prices[name] = checkAmount(name, order[name], !rules.allowsAnyPrice?.(order));
    else if (order[name] !== undefined) throw invalidOrder(`a ${order.type} order takes no ${name}`);
  }
  return { ...order, ...prices, ...kinds, timeInForce } as CheckedOrder<Extra>;
}

export function checkOrderId(orderId: unknown, rules: { readonly orderId: Pick<RegExp, "test"> }): void {
  if (typeof orderId === "string" && orderId.trim() === orderId && orderId !== "" && rules.orderId.test(orderId))
    return;
  throw new BrokerError("invalid_argument", `${JSON.stringify(String(orderId))} is not the id of one order`);
}
