import { z } from "zod";
import { decimal, raw, time } from "./values.js";

const side = z.enum(["buy", "sell"]);
const type = z.enum(["market", "limit", "stop", "stop_limit"]);
const timeInForce = z.enum(["day", "gtc", "ioc", "fok"]);
const extra = z.record(z.string(), z.unknown()).describe("Fields that only this broker has.");

/** One flat object, which generators and assistants take better than a union. The facade checks prices against the type. */
export const orderRequestSchema = z.strictObject({
  symbol: z.string().min(1),
  exchange: z.string().optional().describe("Picks the listing, where a symbol has several."),
  instrumentId: z.string().optional().describe("The broker's own id, in place of a look-up by symbol."),
  side,
  type,
  quantity: decimal,
  limitPrice: decimal.optional().describe("For limit and stop_limit orders, and only those."),
  stopPrice: decimal.optional().describe("For stop and stop_limit orders, and only those."),
  timeInForce: timeInForce.optional().describe("Default: day."),
  clientOrderId: z.string().optional().describe("Your id for the order, where the broker carries one."),
  extra: extra.optional(),
});

export const orderChangesSchema = z.strictObject({
  type: type.optional(),
  quantity: decimal.optional().describe("The new total, including what has filled."),
  limitPrice: decimal.optional(),
  stopPrice: decimal.optional(),
  timeInForce: timeInForce.optional(),
  extra: extra.optional(),
});

export const orderSchema = z.object({
  id: z.string(),
  accountId: z.string(),
  clientOrderId: z.string().optional(),
  symbol: z.string(),
  instrumentId: z.string().optional(),
  side: side.optional(),
  type: z.enum([...type.options, "other"]),
  status: z.enum([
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
  ]),
  quantity: decimal,
  filledQuantity: decimal.optional(),
  limitPrice: decimal.optional(),
  stopPrice: decimal.optional(),
  averageFillPrice: decimal.optional(),
  timeInForce: timeInForce.optional(),
  statusMessage: z.string().optional(),
  createdAt: time.optional(),
  updatedAt: time.optional(),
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
