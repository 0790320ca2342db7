import { z } from "zod";
import { assetClassSchema, contractTerms, instrumentTerms } from "./market.js";
import { day, decimal, raw, time } from "./values.js";

export const side = z.enum(["buy", "sell"]);
const type = z.enum(["market", "limit", "stop", "stop_limit", "trailing_stop"]);
export const timeInForce = z.enum(["day", "gtc", "ioc", "fok"]);
export const extra = z.record(z.string(), z.unknown()).describe("Fields that only this broker has.");

export const intent = z.enum(["open", "close"]);
const auction = z.enum(["open", "close"]);
const trail = z
  .strictObject({ amount: decimal.optional(), percent: decimal.optional() })
  .describe("How far the stop follows behind the best price: either amount or percent.");
export const netPrice = z
  .strictObject({ debit: decimal.optional(), credit: decimal.optional() })
  .describe("For one unit of a spread: either the debit that you pay or the credit that you receive.");

export const orderStatus = z.enum([
  "pending",
  "open",
  "partially_filled",
  "filled",
  "cancelling",
  "cancelled",
  "replaced",
  "rejected",
  "expired",
  "unknown",
]);

/** How an order or a leg names its instrument. */
export const naming = {
  symbol: z.string().min(1),
  exchange: z.string().optional().describe("Picks the listing, where a symbol has several."),
  instrumentId: z.string().optional().describe("The broker's own id, in place of a look-up by symbol."),
  ...contractTerms,
};

/** One flat object, which generators and assistants take better than a union. The facade checks prices against the type. */
export const orderRequestSchema = z.strictObject({
  ...naming,
  side,
  type,
  quantity: decimal.optional().describe("Needed, unless amount is given."),
  amount: decimal.optional().describe("The cash to spend or raise, in place of a quantity."),
  limitPrice: decimal.optional().describe("For limit and stop_limit orders, and only those."),
  stopPrice: decimal.optional().describe("For stop and stop_limit orders, and only those."),
  trail: trail.optional(),
  timeInForce: timeInForce.optional().describe("Default: day, or gtc with goodTill."),
  auction: auction.optional().describe("Trade only in the day's opening or closing auction."),
  goodTill: day.optional().describe("The last day on which it works, at the exchange."),
  extendedHours: z.boolean().optional().describe("It may also trade before and after the regular hours."),
  intent: intent.optional().describe("Default: worked out from the position."),
  clientOrderId: z.string().optional().describe("Your id for the order, where the broker carries one."),
  extra: extra.optional(),
});

export const orderChangesSchema = z.strictObject({
  type: type.optional(),
  quantity: decimal.optional().describe("The new total, including what has filled."),
  limitPrice: decimal.optional(),
  stopPrice: decimal.optional(),
  trail: trail.optional(),
  timeInForce: timeInForce.optional(),
  goodTill: day.optional(),
  extra: extra.optional(),
});

const orderLeg = z.object({
  symbol: z.string(),
  instrumentId: z.string().optional(),
  assetClass: assetClassSchema.optional(),
  side,
  quantity: decimal,
  intent: intent.optional(),
  ...instrumentTerms,
});

export const orderSchema = z.object({
  id: z.string(),
  accountId: z.string(),
  clientOrderId: z.string().optional(),
  symbol: z.string(),
  instrumentId: z.string().optional(),
  assetClass: assetClassSchema.optional(),
  side: side.optional(),
  intent: intent.optional(),
  type: z.enum([...type.options, "other"]),
  status: orderStatus,
  quantity: decimal,
  amount: decimal.optional(),
  filledQuantity: decimal.optional(),
  limitPrice: decimal.optional(),
  stopPrice: decimal.optional(),
  trail: trail.optional(),
  averageFillPrice: decimal.optional(),
  timeInForce: timeInForce.optional(),
  auction: auction.optional(),
  goodTill: day.optional(),
  extendedHours: z.boolean().optional(),
  legs: z.array(orderLeg).optional().describe("Present on a spread."),
  netPrice: netPrice.optional(),
  parentId: z.string().optional().describe("The order that must fill before this one works."),
  groupId: z.string().optional().describe("Shared by orders of which only one can fill."),
  replacedBy: z.string().optional(),
  statusMessage: z.string().optional(),
  createdAt: time.optional(),
  updatedAt: time.optional(),
  ...instrumentTerms,
  raw,
});

export const orderPreviewSchema = z.object({
  value: decimal.optional().describe("Quantity times price, before fees."),
  commission: decimal.optional(),
  margin: decimal.optional().describe("The margin or buying power that the order would take."),
  currency: z.string().optional(),
  warnings: z.array(z.string()),
  raw,
});

export const cancellationSchema = z.object({ orderId: z.string(), accountId: z.string(), raw });

export const cancellationResultSchema = z.object({
  orderId: z.string(),
  symbol: z.string(),
  status: z
    .enum(["cancelled", "finished", "failed"])
    .describe("finished: it had filled or expired first. failed: it may still be working."),
  error: z.object({ code: z.string(), message: z.string() }).optional(),
});
