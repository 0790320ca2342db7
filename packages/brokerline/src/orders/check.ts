import { BrokerError } from "../core/errors.js";
import { compare, type Decimal, isDecimal, toDecimal } from "../model/decimal.js";
import type { Order, OrderRequest, OrderType, TimeInForce } from "../model/order.js";

/** What a broker accepts. */
export interface OrderRules {
  readonly types: readonly OrderType[];
  readonly timesInForce: readonly TimeInForce[];
  /** The whole of a real order id. It must refuse any id with a special meaning, such as "all orders". */
  readonly orderId: RegExp;
  /** Present where an order can carry an id of ours. `unique` says that the broker refuses a second use of one. */
  readonly clientIds?: { readonly pattern: RegExp; readonly unique: boolean } | undefined;
  /** The keys that `extra` may have. */
  readonly extraFields?: readonly string[] | undefined;
  /** Whether a change carries over a time in force that the model has no word for. If not, the change must name one. */
  keepsTimeInForce?(current: Order): boolean;
  /** Whether an order's prices may be zero or negative, as the net price of a spread can. */
  allowsAnyPrice?(order: OrderRequest<unknown>): boolean;
}

/** An order that has passed the checks: numbers in canonical form, and defaults filled in. */
export type CheckedOrder<Extra> = OrderRequest<Extra> & { readonly timeInForce: TimeInForce };

const FIELDS = [
  ...["symbol", "exchange", "instrumentId", "side", "type", "quantity", "limitPrice", "stopPrice"],
  ...["timeInForce", "clientOrderId", "extra"],
];
const PRICES: Readonly<Record<OrderType, readonly string[]>> = {
  market: [],
  limit: ["limitPrice"],
  stop: ["stopPrice"],
  stop_limit: ["limitPrice", "stopPrice"],
};

export function invalidOrder(problem: string): BrokerError {
  return new BrokerError("order_invalid", `The order is not valid: ${problem}`);
}

export function checkKeys(what: string, value: unknown, known: readonly string[]): void {
  if (typeof value !== "object" || value === null) throw invalidOrder(`${what} must be an object`);
  // A misspelt field would otherwise be dropped, and the order sent without it.
  const [stray] = Object.entries(value).find(([key, item]) => item !== undefined && !known.includes(key)) ?? [];
  if (stray !== undefined)
    throw invalidOrder(`${what} has no field ${JSON.stringify(stray)} (known: ${known.join(", ") || "none"})`);
}

export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (!choices.includes(value as string))
    throw invalidOrder(`${name} must be one of ${choices.join(", ")} at this broker`);
}

export function checkAmount(name: string, value: unknown, mustBePositive: boolean): Decimal {
  if (!isDecimal(value)) throw invalidOrder(`${name} must be a decimal string, such as "100.25"`);
  if (mustBePositive && compare(value, "0") <= 0) throw invalidOrder(`${name} must be above zero`);
  return toDecimal(value) ?? value;
}

const isName = (value: unknown): boolean => typeof value === "string" && /^(?=.*\S)\P{Cc}{1,200}$/u.test(value);

export function checkOrder<Extra>(order: OrderRequest<Extra>, rules: OrderRules): CheckedOrder<Extra> {
  checkKeys("an order", order, FIELDS);
  if (order.extra !== undefined) checkKeys("extra", order.extra, rules.extraFields ?? []);
  const { timeInForce = "day", clientOrderId } = order;
  for (const name of ["symbol", "exchange", "instrumentId"] as const) {
    const isOmitted = name !== "symbol" && order[name] === undefined;
    if (!isOmitted && !isName(order[name])) throw invalidOrder(`${name} must be a text that is not blank`);
  }
  checkChoice("side", order.side, ["buy", "sell"]);
  checkChoice("type", order.type, rules.types);
  checkChoice("timeInForce", timeInForce, rules.timesInForce);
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
  return { ...order, ...prices, timeInForce, quantity: checkAmount("quantity", order.quantity, true) };
}

export function checkOrderId(orderId: unknown, rules: Pick<OrderRules, "orderId">): void {
  if (typeof orderId === "string" && orderId.trim() === orderId && orderId !== "" && rules.orderId.test(orderId))
    return;
  throw new BrokerError("invalid_argument", `${JSON.stringify(String(orderId))} is not the id of one order`);
}
