import { z } from "zod";
import { accountSchema, balanceSchema, exchangeRate, positionSchema } from "./account.js";
import { assetClassSchema, instrumentTerms } from "./market.js";
import { orderSchema } from "./order.js";
import { decimal, time } from "./values.js";

const source = { profile: z.string(), broker: z.string() };
const { currency: _currency, ...terms } = instrumentTerms;

export const currencyTotalSchema = z.object({
  currency: z.string(),
  cash: decimal,
  positions: decimal,
  value: decimal.describe("Cash and positions together."),
});

export const portfolioSchema = z.object({
  time,
  partial: z.boolean().describe("Whether the totals lack something. missing and unvalued say what."),
  totals: z.array(currencyTotalSchema),
  grandTotal: z
    .object({
      currency: z.string(),
      value: decimal,
      parts: z.array(z.object({ from: z.string(), value: decimal })),
      rates: z.array(
        exchangeRate.extend({ profile: z.string().optional().describe("Absent where the user gave it.") }),
      ),
    })
    .optional(),
  missingRates: z.array(z.string()).describe("The currencies that the grand total needs a rate for."),
  missing: z.array(
    z.object({
      profile: z.string(),
      broker: z.string().optional(),
      accountId: z.string().optional(),
      what: z.enum(["profile", "account", "orders"]),
      code: z.string(),
      message: z.string(),
      nextStep: z.string(),
    }),
  ),
  unvalued: z.array(z.object({ ...source, accountId: z.string(), symbol: z.string().optional(), reason: z.string() })),
  allocation: z.array(
    z.object({
      by: z.enum(["assetClass", "currency", "broker"]),
      name: z.string(),
      currency: z.string(),
      value: decimal,
      percent: decimal.optional(),
    }),
  ),
  accounts: z.array(
    accountSchema.extend({
      ...source,
      totals: z.array(currencyTotalSchema),
      balances: z.array(balanceSchema),
      alsoIn: z.array(z.string()).describe("Other profiles that reach this account. It is counted once."),
    }),
  ),
  positions: z.array(
    positionSchema.extend({
      ...source,
      instrument: z.string().describe("The key of its entry in instruments."),
      value: decimal.optional().describe("What it adds to the totals. Add this up, and never marketValue."),
      valuedAt: z.enum(["market_value", "open_profit", "in_cash"]).optional(),
      convertedValue: decimal.optional().describe("value in the currency of the grand total."),
    }),
  ),
  instruments: z.array(
    z.object({
      key: z.string(),
      matchedBy: z.enum(["isin", "cusip", "terms", "broker"]),
      symbols: z.array(z.string()),
      assetClass: assetClassSchema.optional(),
      ...terms,
      quantity: decimal.optional(),
      values: z.array(z.object({ currency: z.string(), value: decimal })),
      partial: z.boolean(),
      profiles: z.array(z.string()),
    }),
  ),
  orders: z.array(orderSchema.extend(source)),
  logins: z.array(
    z.object({ ...source, state: z.enum(["active", "renewable", "logged_out"]), endsAt: time.optional() }),
  ),
});
