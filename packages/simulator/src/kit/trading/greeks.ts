import { DAY } from "../time/units.js";
import { type OptionTerms, round } from "./instrument.js";

/** For one unit of the underlying. Theta is for a day, and vega and rho are for one percentage point. */
export interface Greeks {
  readonly delta: number;
  readonly gamma: number;
  readonly theta: number;
  readonly vega: number;
  readonly rho: number;
  /** As a fraction: 0.25 is 25%. */
  readonly impliedVolatility: number;
}

const density = (x: number): number => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);

/** The normal distribution, to four decimals (Abramowitz and Stegun, 26.2.16). */
function probability(x: number): number {
  const t = 1 / (1 + 0.33267 * Math.abs(x));
  const tail = density(x) * t * (0.4361836 + t * (-0.1201676 + t * 0.937298));
  return x > 0 ? 1 - tail : tail;
}

/** By Black and Scholes, with no interest, at the volatility that gives the option its `price`. */
export function greeksAt({ right, strike, expiry }: OptionTerms, price: number, spot: number, now: number): Greeks {
  const years = Math.max(1, (Date.parse(expiry) - now) / DAY) / 365;
  const sign = right === "call" ? 1 : -1;
  const model = (volatility: number): { delta: number; exercised: number; slope: number } => {
    const deviation = volatility * Math.sqrt(years);
    const d1 = Math.log(spot / strike) / deviation + deviation / 2;
    return {
      delta: sign * probability(sign * d1),
      exercised: probability(sign * (d1 - deviation)),
      slope: density(d1),
    };
  };
  let [low, high] = [0.01, 5];
  while (high - low > 1e-5) {
    const middle = (low + high) / 2;
    const { delta, exercised } = model(middle);
    if (spot * delta - sign * strike * exercised > price) high = middle;
    else low = middle;
  }
  const { delta, exercised, slope } = model(low);
  return {
    delta: round(delta, 4),
    gamma: round(slope / (spot * low * Math.sqrt(years)), 4),
    theta: round(-(spot * slope * low) / (2 * Math.sqrt(years)) / 365, 4),
    vega: round((spot * slope * Math.sqrt(years)) / 100, 4),
    rho: round((sign * strike * years * exercised) / 100, 4),
    impliedVolatility: round(low, 4),
  };
}
