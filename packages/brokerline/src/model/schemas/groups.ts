import { z } from "zod";
import { extra, intent, naming, netPrice, orderRequestSchema, orderStatus, side, timeInForce } from "./order.js";
import { decimal, raw } from "./values.js";

export const bracketSchema = z.strictObject({
  entry: orderRequestSchema,
  takeProfit: decimal.optional().describe("The limit price of the exit at a gain."),
  stopLoss: decimal.optional().describe("The stop price of the exit at a loss."),
});

export const spreadSchema = z.strictObject({
  legs: z.array(
    z.strictObject({
      ...naming,
      side,
      ratio: z.int().min(1).optional().describe("How many of it are in one unit of the spread. Default: 1."),
      intent: intent.optional().describe("Default: worked out from the position."),
    }),
  ),
  quantity: decimal,
  price: z.union([netPrice, z.literal("market")]),
  timeInForce: timeInForce.optional().describe("Default: day."),
  clientOrderId: z.string().optional(),
  extra: extra.optional(),
});

const placedLeg = z.object({ id: z.string().optional(), status: orderStatus, message: z.string().optional(), raw });

export const bracketResultSchema = z.object({
  complete: z.boolean().describe("False when the broker took only some legs. The entry may then have no protection."),
  legs: z
    .array(placedLeg.extend({ role: z.enum(["entry", "exit"]), exit: z.enum(["takeProfit", "stopLoss"]).optional() }))
    .describe("The entry first."),
});

export const ocoResultSchema = z.object({
  complete: z.boolean().describe("False when the broker took one order and not the other."),
  legs: z.array(placedLeg),
});
