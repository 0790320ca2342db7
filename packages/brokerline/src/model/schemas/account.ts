import { z } from "zod";
import { assetClassSchema } from "./market.js";
import { decimal, raw, time } from "./values.js";

export const accountSchema = z.object({
  id: z.string(),
  name: z.string().optional(),
  type: z.string().optional().describe("The broker's own word, such as Margin."),
  currency: z.string().optional(),
  environment: z.enum(["live", "demo"]).optional(),
  raw,
});

export const balanceSchema = z.object({
  accountId: z.string(),
  currency: z.string(),
  cash: decimal.optional(),
  equity: decimal.optional().describe("Cash and positions together."),
  buyingPower: decimal.optional(),
  raw,
});

export const positionSchema = z.object({
  accountId: z.string(),
  symbol: z.string(),
  instrumentId: z.string().optional(),
  assetClass: assetClassSchema.optional(),
  quantity: decimal.describe("Negative when short."),
  averagePrice: decimal.optional(),
  marketPrice: decimal.optional(),
  marketValue: decimal.optional(),
  unrealizedPnl: decimal.optional(),
  currency: z.string().optional(),
  raw,
});

export const transactionSchema = z.object({
  id: z.string().optional(),
  accountId: z.string(),
  type: z.enum(["trade", "dividend", "interest", "fee", "transfer", "other"]),
  time,
  symbol: z.string().optional(),
  quantity: decimal.optional().describe("Negative for a sale."),
  price: decimal.optional(),
  amount: decimal.optional().describe("The change in cash: negative when money left the account."),
  currency: z.string().optional(),
  description: z.string().optional(),
  orderId: z.string().optional(),
  raw,
});
