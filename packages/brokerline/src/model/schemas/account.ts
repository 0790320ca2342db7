import { z } from "zod";
import { assetClassSchema, instrumentTerms } from "./market.js";
import { side } from "./order.js";
import { day, decimal, raw, time } from "./values.js";

export const accountSchema = z.object({
  id: z.string(),
  name: z.string().optional(),
  type: z.string().optional().describe("The broker's own word, such as Margin."),
  currency: z.string().optional(),
  environment: z.enum(["live", "demo"]).optional(),
  raw,
});

export const exchangeRate = z.object({ from: z.string(), to: z.string(), rate: decimal });

export const balanceSchema = z.object({
  accountId: z.string(),
  currency: z.string(),
  cash: decimal.optional(),
  equity: decimal.optional().describe("Cash and positions together."),
  buyingPower: decimal.optional(),
  futuresInCash: z.boolean().optional().describe("True where cash already holds the open profit of futures."),
  exchangeRate: exchangeRate.optional().describe("One unit of from is worth rate units of to."),
  raw,
});

export const positionSchema = z.object({
  id: z.string().optional().describe("Present where the broker can keep several positions in one instrument."),
  accountId: z.string(),
  symbol: z.string(),
  instrumentId: z.string().optional(),
  assetClass: assetClassSchema.optional(),
  quantity: decimal.describe("Negative when short."),
  averagePrice: decimal.optional(),
  marketPrice: decimal.optional(),
  marketValue: decimal.optional(),
  unrealizedPnl: decimal.optional(),
  settledPnl: decimal.optional().describe("The part of a future's unrealizedPnl that is already in the cash."),
  unpriced: z.string().optional().describe("Why it has no marketValue"),
  cusip: z.string().optional(),
  root: z.string().optional().describe("The exchange's own name for what a derivative is on."),
  inCash: z.boolean().optional().describe("True where the balances' cash already holds what it is worth."),
  ...instrumentTerms,
  raw,
});

export const fillSchema = z.object({
  id: z.string().optional(),
  accountId: z.string(),
  orderId: z.string().optional(),
  symbol: z.string(),
  instrumentId: z.string().optional(),
  assetClass: assetClassSchema.optional(),
  side,
  quantity: decimal,
  price: decimal,
  fee: decimal.optional().describe("Commission and other charges together. Absent where the broker does not tell."),
  feeCurrency: z.string().optional().describe("Present where it differs from currency."),
  time,
  ...instrumentTerms,
  raw,
});

const transactionKind = z.enum([
  "trade",
  "currency_trade",
  "dividend",
  "withholding",
  "interest",
  "fee",
  "tax",
  "deposit",
  "withdrawal",
  "transfer",
  "split",
  "corporate_action",
  "exercise",
  "assignment",
  "expiry",
  "other",
]);

export const transactionSchema = z.object({
  id: z.string().optional(),
  accountId: z.string(),
  type: z.enum(["trade", "dividend", "interest", "fee", "transfer", "other"]),
  kind: transactionKind.optional().describe("What happened, more finely than type says."),
  time,
  settlementDay: day.optional(),
  symbol: z.string().optional(),
  instrumentId: z.string().optional(),
  assetClass: assetClassSchema.optional(),
  quantity: decimal.optional().describe("Negative for a sale."),
  price: decimal.optional(),
  amount: decimal.optional().describe("The change in cash: negative when money left the account."),
  fee: decimal.optional().describe("The commission and other charges within amount."),
  tax: decimal.optional().describe("The tax within amount."),
  exchangeRate: exchangeRate.optional().describe("One unit of from was worth rate units of to."),
  ...instrumentTerms,
  description: z.string().optional(),
  orderId: z.string().optional(),
  raw,
});
