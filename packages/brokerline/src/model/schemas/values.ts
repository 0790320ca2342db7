import { z } from "zod";

export const decimal = z
  .string('Expected a decimal in a string, such as "100.25"')
  .regex(/^-?\d+(\.\d+)?$/)
  .describe('An exact decimal in a string, such as "100.25".');

export const time = z.iso.datetime({
  offset: true,
  error: "Expected an ISO time with a zone, such as 2030-01-31T14:30:00Z",
});

export const day = z.iso.date({ error: "Expected a day as YYYY-MM-DD" });

export const raw = z.unknown().optional().describe("The broker's own record. Present only when asked for.");
