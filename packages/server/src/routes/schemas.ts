import { eventSchemas, healthSchema, timeSchema } from "brokerline/model";
import { z } from "zod";

export const failureSchema = z.object({
  error: z.object({
    code: z.string().describe("Stable. Branch on this."),
    message: z.string(),
    retryable: z.boolean().describe("Whether the same request is safe to repeat and may succeed."),
    nextStep: z.string(),
    broker: z.string().optional(),
    operation: z.string().optional(),
    brokerStatus: z.int().optional(),
    brokerCode: z.string().optional(),
    brokerMessage: z.string().optional(),
    retryAfterMs: z.number().optional(),
    details: z.record(z.string(), z.unknown()).optional(),
  }),
});

export const livenessSchema = z.object({ status: z.enum(["ok", "draining"]) });

export const brokerHealthSchema = healthSchema.extend({
  broker: z.string(),
  verbs: z.array(z.string()).describe("What this broker can do. The routes of other verbs answer 501."),
});

export const operationSchema = z.object({
  id: z.string(),
  method: z.string(),
  path: z.string(),
  effect: z.enum(["read", "write"]),
  summary: z.string().optional(),
});

const place = {
  cursor: z.string().describe("Pass it to get what follows."),
  epoch: z.string().describe("Changes with every gap."),
};
const logged = z.object({ ...place, receivedAt: timeSchema });

export const gapEventSchema = logged.extend({
  type: z.literal("gap"),
  reason: z.string().describe("restarted, disconnected, stalled, session_expired, evicted, overflow or unreadable."),
  since: timeSchema.describe("Events may have been missed from then on."),
  dropped: z.int().optional(),
});
export const orderEventSchema = logged.extend(eventSchemas.order.shape);
export const quoteEventSchema = logged.extend(eventSchemas.quote.shape);
export const pnlEventSchema = logged.extend(eventSchemas.pnl.shape);
export const eventSchema = z.discriminatedUnion("type", [
  orderEventSchema,
  quoteEventSchema,
  pnlEventSchema,
  gapEventSchema,
]);

export const eventPageSchema = z.object({ events: z.array(eventSchema), ...place });
