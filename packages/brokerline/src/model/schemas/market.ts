import { z } from "zod";
import { day, decimal, raw, time } from "./values.js";

export const assetClassSchema = z.enum([
  "stock",
  "option",
  "future",
  "forex",
  "bond",
  "fund",
  "index",
  "cfd",
  "crypto",
  "other",
]);

export const candleIntervalSchema = z.enum(["1m", "5m", "15m", "30m", "1h", "4h", "1d", "1w", "1mo"]);

export const instrumentSchema = z.object({
  id: z.string().describe("The broker's own id."),
  symbol: z.string(),
  name: z.string().optional(),
  assetClass: assetClassSchema,
  exchange: z.string().optional(),
  currency: z.string().optional(),
  raw,
});

export const quoteSchema = z.object({
  symbol: z.string(),
  instrumentId: z.string().optional(),
  bid: decimal.optional(),
  ask: decimal.optional(),
  last: decimal.optional(),
  bidSize: decimal.optional(),
  askSize: decimal.optional(),
  lastSize: decimal.optional(),
  open: decimal.optional(),
  high: decimal.optional(),
  low: decimal.optional(),
  previousClose: decimal.optional(),
  volume: decimal.optional(),
  currency: z.string().optional(),
  delayed: z.boolean().optional(),
  halted: z.boolean().optional(),
  time: time.optional(),
  raw,
});

export const candleSchema = z.object({
  time: time.describe("When the candle starts."),
  open: decimal,
  high: decimal,
  low: decimal,
  close: decimal,
  volume: decimal.optional(),
  raw,
});

export const optionContractSchema = z.object({
  id: z.string().describe("Usable as instrumentId in quotes and orders."),
  symbol: z.string().optional(),
  right: z.enum(["call", "put"]),
  strike: decimal,
  expiry: day,
  bid: decimal.optional(),
  ask: decimal.optional(),
  last: decimal.optional(),
  openInterest: decimal.optional(),
  raw,
});

export const optionChainSchema = z.object({
  underlying: z.string(),
  contracts: z.array(optionContractSchema).describe("The contracts of one expiry, by strike, calls first."),
  expiries: z.array(day),
});
