import { type Decimal, isDecimal, toNumber } from "../../../model/decimal.js";
import { type CheckedOrder, invalidOrder, type OrderRules } from "../../../orders/check.js";
import type { Schemas } from "../api.js";
import { definition } from "../definition.js";
import { isDerivative } from "../market/symbols.js";
import { signOf } from "../values.js";

const PRODUCTS = ["CNC", "INTRADAY", "MARGIN", "MTF"] as const;

export const TYPE_CODES = { limit: 1, market: 2, stop: 3, stop_limit: 4 } as const;

export type Product = (typeof PRODUCTS)[number];
export type Ticket = Schemas["OrderTicket"];

export interface FyersOrderExtra {
  /** Default: `"CNC"` for shares and `"MARGIN"` for derivatives, both of which are kept overnight. */
  readonly product?: Product | undefined;
  /** How much of the order the market sees. */
  readonly disclosedQuantity?: Decimal | undefined;
  /** Asks to queue the order for the next session. Fyers is reported to refuse such orders through its API. */
  readonly afterMarket?: boolean | undefined;
  /** Exits, each as a distance in rupees from the entry. `placeBracket` takes them as prices. */
  readonly stopLoss?: Decimal | undefined;
  readonly takeProfit?: Decimal | undefined;
}

export const RULES = {
  types: definition.capabilities.orderTypes,
  timesInForce: definition.capabilities.timesInForce,
  keepsTimeInForce: () => true,
  orderId: /^[1-9]\d{0,29}(-[BC]O-\d)?$/,
  clientIds: { pattern: /^(?!Untagged$)[A-Za-z\d]{1,30}$/, unique: false },
  extraFields: ["product", "disclosedQuantity", "afterMarket", "stopLoss", "takeProfit"],
} as const satisfies OrderRules;

export function checkProduct(product: unknown): Product {
  if (PRODUCTS.includes(product as Product)) return product as Product;
  throw invalidOrder(`product must be one of ${PRODUCTS.join(", ")}`);
}

export function productFor(symbol: string, given: Product | undefined): Product {
  return checkProduct(given ?? (isDerivative(symbol) ? "MARGIN" : "CNC"));
}

export function positiveAmount(name: string, value: unknown): number {
  if (isDecimal(value) && Number(value) > 0) return toNumber(value);
  throw invalidOrder(`${name} must be a decimal string above zero`);
}

export function optionalAmount(name: string, value: unknown): number | undefined {
  return value === undefined ? undefined : positiveAmount(name, value);
}

export function wholeQuantity(value: unknown, name = "quantity"): number {
  const quantity = positiveAmount(name, value);
  if (Number.isSafeInteger(quantity)) return quantity;
  throw invalidOrder(`${name} must be a whole number`);
}

export function toTicket(order: CheckedOrder<FyersOrderExtra>, symbol: string): Ticket {
  const { product, disclosedQuantity = "0", afterMarket = false, stopLoss, takeProfit } = order.extra ?? {};
  if (typeof afterMarket !== "boolean") throw invalidOrder("afterMarket must be true or false");
  return {
    symbol,
    qty: wholeQuantity(order.quantity),
    type: TYPE_CODES[order.type as keyof typeof TYPE_CODES],
    side: signOf(order.side),
    productType: productFor(symbol, product),
    limitPrice: toNumber(order.limitPrice ?? "0"),
    stopPrice: toNumber(order.stopPrice ?? "0"),
    disclosedQty: disclosedQuantity === "0" ? 0 : wholeQuantity(disclosedQuantity, "disclosedQuantity"),
    validity: order.timeInForce === "ioc" ? "IOC" : "DAY",
    offlineOrder: afterMarket,
    stopLoss: optionalAmount("stopLoss", stopLoss),
    takeProfit: optionalAmount("takeProfit", takeProfit),
    orderTag: order.clientOrderId,
  };
}
