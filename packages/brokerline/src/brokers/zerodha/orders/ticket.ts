import {
  type CheckedOrder,
  checkAmount,
  checkChoice,
  type Decimal,
  invalidOrder,
  toNumber,
} from "../../../kit/index.js";
import { isCashMarket, split } from "../market/symbols.js";
import type { Schemas } from "../types.js";

export type Product = Schemas["OrderForm"]["product"];

export interface ZerodhaOrderExtra {
  /** `CNC` is delivery, `MIS` intraday, `NRML` overnight and `MTF` on credit. Default: `CNC` for shares, else `NRML`. */
  readonly product?: Product | undefined;
  /** How far from the price a market or stop order may fill, in percent. Default: Zerodha chooses. */
  readonly marketProtection?: Decimal | undefined;
  /** How much of the order the market is shown. */
  readonly disclosedQuantity?: Decimal | undefined;
  /** The order waits for the next opening. */
  readonly afterMarket?: boolean | undefined;
  /** The order ends after this many minutes. */
  readonly validMinutes?: number | undefined;
  /** For a good-till-triggered order or a pair, which must state the last price. Default: it is quoted. */
  readonly lastPrice?: Decimal | undefined;
}

export interface Ticket {
  readonly variety: "regular" | "amo";
  readonly form: Schemas["OrderForm"];
}

export const TYPES = { market: "MARKET", limit: "LIMIT", stop: "SL-M", stop_limit: "SL" } as const;
const AUTOMATIC = -1;

export function wholeNumber(name: string, value: unknown): number {
  const number = Number(checkAmount(name, value, true));
  if (!Number.isSafeInteger(number)) throw invalidOrder(`${name} must be a whole number`);
  return number;
}

export const priceOf = (name: string, value: unknown): number => toNumber(checkAmount(name, value, true));

export function checkProduct(exchange: string, product: unknown): Product {
  if (product === "CO")
    throw invalidOrder("a cover order's position is left by cancelling its stop, with `cancelOrder`");
  checkChoice(`The product at ${exchange}`, product, isCashMarket(exchange) ? ["CNC", "MIS", "MTF"] : ["NRML", "MIS"]);
  return product as Product;
}

export function productFor(exchange: string, product: Product | undefined): Product {
  return checkProduct(exchange, product ?? (isCashMarket(exchange) ? "CNC" : "NRML"));
}

/** The exchanges take no market order from a program without it. */
function protectionOf({ limitPrice, extra }: CheckedOrder<ZerodhaOrderExtra>): number | undefined {
  if (extra?.marketProtection === undefined) return limitPrice === undefined ? AUTOMATIC : undefined;
  if (limitPrice !== undefined) throw invalidOrder("extra.marketProtection is only for market and stop orders");
  const percent = priceOf("extra.marketProtection", extra.marketProtection);
  if (percent > 100) throw invalidOrder("extra.marketProtection is a percentage, of at most 100");
  return percent;
}

function validityOf(
  { timeInForce, extra: { validMinutes } = {} }: CheckedOrder<ZerodhaOrderExtra>,
  exchange: string,
): Pick<Schemas["OrderForm"], "validity" | "validity_ttl"> {
  if (timeInForce === "ioc" && exchange === "MCX") throw invalidOrder('MCX takes no "ioc" order from a program');
  if (validMinutes === undefined) return { validity: timeInForce === "ioc" ? "IOC" : "DAY" };
  if (timeInForce === "ioc") throw invalidOrder('extra.validMinutes does not go with "ioc"');
  if (!Number.isInteger(validMinutes) || validMinutes < 1)
    throw invalidOrder("extra.validMinutes must be a whole number above zero");
  return { validity: "TTL", validity_ttl: validMinutes };
}

export function toTicket(order: CheckedOrder<ZerodhaOrderExtra>, symbol: string): Ticket {
  const {
    side,
    type,
    limitPrice,
    stopPrice,
    extra: { product, disclosedQuantity: shown, afterMarket = false } = {},
  } = order;
  const { exchange, tradingsymbol } = split(symbol);
  if (typeof afterMarket !== "boolean") throw invalidOrder("extra.afterMarket must be true or false");
  return {
    variety: afterMarket ? "amo" : "regular",
    form: {
      exchange,
      tradingsymbol,
      transaction_type: side === "buy" ? "BUY" : "SELL",
      product: productFor(exchange, product),
      order_type: TYPES[type as keyof typeof TYPES],
      quantity: wholeNumber("quantity", order.quantity),
      price: limitPrice === undefined ? undefined : priceOf("limitPrice", limitPrice),
      trigger_price: stopPrice === undefined ? undefined : priceOf("stopPrice", stopPrice),
      disclosed_quantity: shown === undefined ? undefined : wholeNumber("extra.disclosedQuantity", shown),
      market_protection: protectionOf(order),
      ...validityOf(order, exchange),
      tag: order.clientOrderId,
    },
  };
}
