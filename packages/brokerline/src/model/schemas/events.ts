import { z } from "zod";
import { quoteSchema } from "./market.js";
import { orderSchema } from "./order.js";
import { decimal, raw } from "./values.js";

/** The events of the shared streams, by their `type`. */
export const eventSchemas = {
  order: z.object({ type: z.literal("order"), order: orderSchema }),
  quote: z.object({ type: z.literal("quote"), quote: quoteSchema }),
  pnl: z.object({
    type: z.literal("pnl"),
    accountId: z.string(),
    dayPnl: decimal.optional(),
    unrealizedPnl: decimal.optional(),
    equity: decimal.optional(),
    raw,
  }),
};
