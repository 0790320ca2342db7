import type { RateLimits } from "@brokerline/runtime";

export type PlanName = "standard" | "prime";

export interface Plan {
  readonly name: PlanName;
  /** In place of the description's, which are the Standard plan's. */
  readonly limits: RateLimits;
  readonly quotesPerCall: number;
  /** How far back candles go. Prime's reach is given only as a minimum, so it is left to Fyers. */
  readonly historyDays: { readonly daily: number; readonly intraday: number };
  readonly streamedSymbols: number;
  readonly fullDepthSymbols: number;
}

const PRIME_CALLS = [
  { limit: 10, seconds: 1 },
  { limit: 500, seconds: 60 },
  { limit: 500_000, seconds: 86_400 },
];

export const PLANS: Readonly<Record<PlanName, Plan>> = {
  standard: {
    name: "standard",
    limits: {},
    quotesPerCall: 50,
    historyDays: { daily: 1826, intraday: 365 },
    streamedSymbols: 100,
    fullDepthSymbols: 1,
  },
  prime: {
    name: "prime",
    limits: { data: PRIME_CALLS, trading: PRIME_CALLS },
    quotesPerCall: 1000,
    historyDays: { daily: Infinity, intraday: Infinity },
    streamedSymbols: 5000,
    fullDepthSymbols: 15,
  },
};

export const PLAN_HELP = 'Ask for less, or pass `plan: "prime"` if the account has that plan.';
