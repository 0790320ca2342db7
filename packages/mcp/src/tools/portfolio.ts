import type { Broker } from "brokerline";
import { portfolioSchema } from "brokerline/model";
import { portfolio } from "brokerline/portfolio";
import { z } from "zod";
import { adviceFor } from "../failure.js";
import type { Pager } from "./pager.js";
import { name, type Tool } from "./tool.js";

/** Under the minute after which most clients give up on a call, so that a broker that hangs costs only its own part. */
const TIMEOUT_MS = 45_000;
const MOST_GAPS = 20;

const LISTS = [
  "positions",
  "instruments",
  "accounts",
  "orders",
  "logins",
  "allocation",
  "missing",
  "unvalued",
] as const;

const { shape } = portfolioSchema;

/** Every page has the totals and what they lack. The rest is paged, one list at a time. */
export function portfolioTool(brokers: ReadonlyMap<string, Broker>, pager: Pager): Tool {
  return pager.tool({
    name: "get_portfolio",
    title: "Add up every account",
    description:
      "Exact totals by currency over every account, with one list as items. Where partial is true, tell the person " +
      "what is missing. Never add up different currencies yourself, and never make up a rate.",
    input: {
      list: z.enum(LISTS).default("positions").describe("instruments groups the positions by ISIN or terms."),
      currency: name
        .optional()
        .describe("Asks for a grand total in this currency, at the brokers' rates or those given."),
      rates: z
        .record(name, name)
        .optional()
        .describe('Only rates that the person gave, such as {"EUR": "1.08"} or {"USD/INR": "83.2"}.'),
    },
    heading: {
      ...portfolioSchema.pick({ time: true, partial: true, totals: true, grandTotal: true, missingRates: true }).shape,
      missing: shape.missing,
      unvalued: shape.unvalued,
      moreGaps: z.int().optional().describe("How many more the lists missing and unvalued have."),
    },
    item: z.union(LISTS.map((list) => shape[list].element)),
    async read({ list, currency, rates }, { signal }) {
      const result = await portfolio(brokers, {
        currency,
        rates,
        signal,
        orders: list === "orders",
        timeoutMs: TIMEOUT_MS,
      });
      const { partial, totals, grandTotal, missingRates, unvalued, time } = result;
      const missing = result.missing.map((row) => ({ ...row, nextStep: adviceFor(row) }));
      const gaps = { missing: missing.slice(0, MOST_GAPS), unvalued: unvalued.slice(0, MOST_GAPS) };
      const moreGaps = missing.length + unvalued.length - gaps.missing.length - gaps.unvalued.length || undefined;
      const heading = { time, partial, totals, grandTotal, missingRates, ...gaps, moreGaps };
      return { heading, items: { ...result, missing }[list] };
    },
  });
}
