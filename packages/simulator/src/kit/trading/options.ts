import { DAY, isoDate, WEEK } from "../time/units.js";
import { type Instrument, type OptionTerms, round } from "./instrument.js";

const EXPIRIES = 6;
const STRIKES_EACH_SIDE = 4;
const FRIDAY = 5;

const strikeGap = (price: number): number => 5 * 10 ** Math.floor(Math.log10(price) - 2);

export function strikeNear(price: number): number {
  return round(Math.round(price / strikeGap(price)) * strikeGap(price));
}

/** The coming Fridays, by the strikes around the price, by call and put; in that order. */
export function chainTerms(underlying: Instrument, now: number): OptionTerms[] {
  const firstExpiry = now + ((FRIDAY - new Date(now).getUTCDay() + 7) % 7 || 7) * DAY;
  const gap = strikeGap(underlying.price);
  const middle = Math.round(underlying.price / gap);
  const terms: OptionTerms[] = [];
  for (let week = 0; week < EXPIRIES; week++) {
    const expiry = isoDate(firstExpiry + week * WEEK);
    for (let place = middle - STRIKES_EACH_SIDE; place <= middle + STRIKES_EACH_SIDE; place++) {
      for (const right of ["call", "put"] as const)
        terms.push({ underlying, expiry, strike: round(place * gap), right });
    }
  }
  return terms;
}

/** A plausible price: what the option is worth now, plus a time value that grows with the days left. */
export function optionPrice({ underlying, right, strike, expiry }: OptionTerms, now: number): number {
  const intrinsic = Math.max(0, right === "call" ? underlying.price - strike : strike - underlying.price);
  const days = Math.max(1, (Date.parse(expiry) - now) / DAY);
  return round(intrinsic + underlying.price * 0.004 * Math.sqrt(days));
}
