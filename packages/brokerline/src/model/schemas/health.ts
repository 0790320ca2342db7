import { z } from "zod";

export const healthSchema = z.object({
  ok: z.boolean(),
  steps: z.array(z.object({ name: z.string(), status: z.enum(["ok", "failed", "skipped"]) })),
  diagnosis: z.object({ step: z.string(), code: z.string(), message: z.string(), nextStep: z.string() }).optional(),
});
