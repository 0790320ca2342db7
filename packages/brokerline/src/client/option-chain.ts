import { BrokerError } from "../core/errors.js";
import { abs, compare, type Decimal, multiply, subtract, toDecimal } from "../model/decimal.js";
import type { Greeks, OptionContract } from "../model/market.js";

export function checkExpiry(wanted: string | undefined): void {
  if (wanted !== undefined && !/^\d{4}-\d\d-\d\d$/.test(wanted)) {
    throw new BrokerError("invalid_argument", "An expiry is written YYYY-MM-DD");
  }
}

/** The expiry asked for, or else the earliest. `expiries` is sorted. */
export function chooseExpiry(underlying: string, expiries: readonly string[], wanted: string | undefined): string {
  checkExpiry(wanted);
  const chosen = wanted ?? expiries[0];
  if (chosen !== undefined && expiries.includes(chosen)) return chosen;
  throw noSuchExpiry(underlying, expiries, wanted);
}

export function noSuchExpiry(underlying: string, expiries: readonly string[], wanted: string | undefined): BrokerError {
  return new BrokerError("not_found", `${underlying} has no options${wanted ? ` that expire on ${wanted}` : ""}`, {
    nextStep: "`details.expiries` lists the expiries that it has.",
    details: { expiries },
  });
}

/** The `count` distinct strikes nearest `price`, ascending; the lower wins a tie. With no price, the middle ones. */
export function nearestStrikes(
  strikes: readonly Decimal[],
  price: Decimal | undefined,
  count: number | undefined,
): Decimal[] {
  const sorted = [...new Set(strikes)].sort(compare);
  if (count === undefined) return sorted;
  if (!Number.isInteger(count) || count < 1)
    throw new BrokerError("invalid_argument", "`strikes` must be a whole number above zero");
  const centre = price ?? sorted[sorted.length >> 1] ?? "0";
  const distance = (strike: Decimal): Decimal => abs(subtract(strike, centre));
  return sorted
    .sort((a, b) => compare(distance(a), distance(b)))
    .slice(0, count)
    .sort(compare);
}

/** Keeps the contracts at the `count` strikes nearest `price`, in the order that `OptionChain` promises. */
export function arrangeContracts<Contract extends OptionContract>(
  contracts: readonly Contract[],
  price: Decimal | undefined,
  count: number | undefined,
): Contract[] {
  const kept = new Set(
    nearestStrikes(
      contracts.map((contract) => contract.strike),
      price,
      count,
    ),
  );
  return contracts
    .filter(({ strike }) => kept.has(strike))
    .sort((a, b) => compare(a.strike, b.strike) || a.right.localeCompare(b.right));
}

const FIGURES = ["delta", "gamma", "theta", "vega", "rho", "volatility"] as const;

/** From a row that has the greeks under their own names, and the volatility in percent. `none` marks a missing figure. */
export function greeksIn(row: Partial<Record<(typeof FIGURES)[number], unknown>>, none?: number): Greeks | undefined {
  const figures = FIGURES.map((name) => (row[name] === none ? undefined : toDecimal(row[name])));
  const [delta, gamma, theta, vega, rho, percent] = figures;
  if (figures.every((figure) => (figure ?? "0") === "0")) return undefined;
  return { delta, gamma, theta, vega, rho, impliedVolatility: percent && multiply(percent, "0.01") };
}
