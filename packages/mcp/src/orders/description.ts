import { z } from "zod";

const text = z.string().optional();

/** What every preview says. */
export const whereFacts = {
  environment: z.enum(["live", "demo"]).optional().describe("live means real money."),
  warnings: z.array(z.string()).describe("Show each to the person."),
};

/** What the preview of a new or changed order adds. */
export const orderFacts = {
  instrument: z
    .object({ id: text, symbol: z.string(), name: text, exchange: text, currency: text })
    .optional()
    .describe("What would be traded."),
  marketPrice: text,
  value: text.describe("Before fees, in the instrument's currency."),
  ...whereFacts,
};

/** The terms and the account are in every preview already. */
export function factsOf(description: { accountId: string; terms?: unknown; warnings: string[] } | undefined): object {
  const { accountId: _account, terms: _terms, ...facts } = description ?? { warnings: [] };
  return facts;
}
