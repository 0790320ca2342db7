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

const right = z.enum(["call", "put"]);

/** The fields with which a row tells of its instrument. */
export const instrumentTerms = {
  underlying: z.string().optional().describe("For a derivative: the symbol of what it is on, or a future's root."),
  expiry: day.optional(),
  strike: decimal.optional(),
  right: right.optional(),
  multiplier: decimal.optional().describe("What one unit of quantity is worth at a price of 1."),
  currency: z.string().optional(),
  isin: z.string().optional(),
};

/** The fields that name a contract on a symbol. */
export const contractTerms = {
  expiry: z.string().optional().describe("Names a future or an option on symbol: YYYY-MM-DD, or YYYY-MM."),
  strike: decimal.optional().describe("With expiry and right, names an option on symbol."),
  right: right.optional(),
};

export const instrumentSchema = z.object({
  id: z.string().describe("The broker's own id."),
  symbol: z.string(),
  name: z.string().optional(),
  assetClass: assetClassSchema,
  exchange: z.string().optional(),
  ...instrumentTerms,
  tickSize: decimal.optional().describe("The step between prices."),
  lotSize: decimal.optional().describe("The step between quantities."),
  raw,
});

const feed = z.string().optional().describe("The source of the prices. It may cover only a part of the market.");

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
  feed,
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
  feed,
  raw,
});

export const optionContractSchema = z.object({
  id: z.string().describe("Usable as instrumentId in quotes and orders."),
  symbol: z.string().optional(),
  right,
  strike: decimal,
  expiry: day,
  bid: decimal.optional(),
  ask: decimal.optional(),
  last: decimal.optional(),
  openInterest: decimal.optional(),
  multiplier: decimal.optional(),
  greeks: z
    .object({
      delta: decimal.optional(),
      gamma: decimal.optional(),
      theta: decimal.optional().describe("For a day."),
      vega: decimal.optional().describe("For one percentage point."),
      rho: decimal.optional().describe("For one percentage point."),
      impliedVolatility: decimal.optional().describe("As a fraction: 0.25 is 25%."),
    })
    .optional(),
  raw,
});

export const optionChainSchema = z.object({
  underlying: z.string(),
  contracts: z.array(optionContractSchema).describe("The contracts of one expiry, by strike, calls first."),
  expiries: z.array(day),
  feed,
});

const levels = z.array(z.object({ price: decimal, quantity: decimal, orders: z.int().optional() }));

export const depthSchema = z.object({ symbol: z.string(), bids: levels, asks: levels, raw });

export const marketClockSchema = z.object({
  exchange: z.string(),
  isOpen: z.boolean().describe("Whether it is in its regular hours."),
  time,
  nextOpen: time.optional(),
  nextClose: time.optional(),
  raw,
});
