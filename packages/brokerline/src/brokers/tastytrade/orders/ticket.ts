import { type CheckedOrder, type Decimal, invalidOrder, multiply, type Order } from "../../../kit/index.js";
import type { Listing } from "../market/instruments.js";
import { typeOf } from "../symbols.js";
import type { Schemas } from "../types.js";
import type { OrderRow } from "./mapping.js";

export interface TastytradeOrderExtra {
  /** With `extendedHours`: it works through the night too. */
  readonly overnight?: boolean | undefined;
  /** Tells the exchange that a program, and no person, decided on the order. */
  readonly automatedSource?: boolean | undefined;
}

export type NewOrder = Schemas["NewOrder"];
type Checked = CheckedOrder<TastytradeOrderExtra>;

export interface Ticket {
  readonly body: NewOrder;
  /** Where the order names a price or an amount. */
  readonly value: Decimal | undefined;
  readonly multiplier: Decimal | undefined;
}

const TYPES = { market: "Market", limit: "Limit", stop: "Stop", stop_limit: "Stop Limit" } as const;

/** Without this, tastytrade turns a close that finds no position into an order that opens one. */
const STRICT = { "strict-position-effect-validation": true };

function timeInForceOf(order: Checked, replacing: Order<OrderRow> | undefined): NewOrder["time-in-force"] {
  const { timeInForce, goodTill, extendedHours, extra } = order;
  if (extra?.overnight && !extendedHours) throw invalidOrder("extra.overnight needs extendedHours");
  if (!extendedHours) return goodTill ? "GTD" : timeInForce === "gtc" ? "GTC" : timeInForce === "ioc" ? "IOC" : "Day";
  if (goodTill || timeInForce === "ioc")
    throw invalidOrder('an order for extended hours is "day" or "gtc", with no goodTill');
  const word = timeInForce === "gtc" ? "GTC Ext" : "Ext";
  return (extra?.overnight ?? replacing?.raw["time-in-force"]?.endsWith("Overnight")) ? `${word} Overnight` : word;
}

function checkTerms(order: Checked, { symbol, assetClass, raw }: Listing): void {
  const { type, timeInForce, intent, amount, quantity } = order;
  if (assetClass === "index") throw invalidOrder(`${symbol} is an index, which cannot be traded itself`);
  if (order.extendedHours && assetClass !== "stock") throw invalidOrder("only shares trade in extended hours");
  if (amount !== undefined && type !== "market") throw invalidOrder("an amount of cash needs a market order");
  if (assetClass === "crypto") return;
  if (type === "market" && timeInForce === "gtc") throw invalidOrder('a market order cannot be "gtc" or have goodTill');
  if (type === "stop" && timeInForce === "gtc" && !order.goodTill && intent === "open")
    throw invalidOrder('a stop that opens a position cannot be "gtc": use "day", or a stop_limit');
  if (amount === undefined && !quantity.includes(".")) return;
  const isEligible = "is-fractional-quantity-eligible" in raw && raw["is-fractional-quantity-eligible"];
  if (assetClass !== "stock" || !(isEligible || intent !== "open"))
    throw invalidOrder(`tastytrade trades ${symbol} in whole units only`);
  if (type !== "market") throw invalidOrder("a fraction of a share needs a market order");
}

function checkChange(order: Checked, { id, quantity, filledQuantity = "0", raw }: Order<OrderRow>): void {
  if (order.quantity !== quantity)
    throw invalidOrder(`tastytrade cannot change a quantity: cancel order ${id}, and place another`);
  // The replacement repeats the whole quantity, and nothing says that what has filled is taken off it.
  if (filledQuantity !== "0")
    throw invalidOrder(`order ${id} is partly filled: cancel it, and place another for the rest`);
  if (raw["order-rule"]) throw invalidOrder(`order ${id} has conditions, which only the raw API can keep`);
}

function actionOf({ side, intent }: Checked): NewOrder["legs"][number]["action"] {
  const word = side === "buy" ? "Buy" : "Sell";
  // Only a change to a future's order that was entered elsewhere is sent with no intent.
  return intent === undefined ? word : `${word} to ${intent === "open" ? "Open" : "Close"}`;
}

export function ticketOf(order: Checked, listing: Listing, replacing: Order<OrderRow> | undefined): Ticket {
  if (replacing) checkChange(order, replacing);
  checkTerms(order, listing);
  const { type, limitPrice, amount, quantity } = order;
  if (type === "trailing_stop") throw invalidOrder("tastytrade has no trailing stops");
  const [{ symbol, multiplier }, effect] = [listing, order.side === "buy" ? "Debit" : "Credit"] as const;
  const leg = { "instrument-type": typeOf(symbol), symbol, action: actionOf(order) };
  const body: NewOrder = {
    "order-type": amount === undefined ? TYPES[type] : "Notional Market",
    "time-in-force": timeInForceOf(order, replacing),
    "gtc-date": order.goodTill,
    "stop-trigger": order.stopPrice,
    ...(limitPrice !== undefined && { price: limitPrice, "price-effect": effect }),
    ...(amount !== undefined && { value: amount, "value-effect": effect }),
    legs: [amount === undefined ? { ...leg, quantity } : leg],
    "external-identifier": replacing ? replacing.clientOrderId : order.clientOrderId,
    "automated-source": order.extra?.automatedSource,
    source: replacing ? replacing.raw.source : "brokerline",
    "advanced-instructions": STRICT,
  };
  const value = amount ?? (limitPrice && multiplier && multiply(multiply(quantity, limitPrice), multiplier));
  return { body, value, multiplier };
}
