import { type Decimal, toDate, toDecimal } from "../../kit/index.js";

export const CURRENCY = "INR";
export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
/** India has no daylight saving time. */
const OFFSET = 5.5 * HOUR;

/** Zerodha writes times as `YYYY-MM-DD HH:MM:SS` in India, with no zone. */
export const fromIndianTime = (text: unknown): Date | undefined => toDate(`${String(text).replace(" ", "T")}+05:30`);

export const toIndianTime = (time: number): string =>
  new Date(time + OFFSET).toISOString().slice(0, 19).replace("T", " ");

/** The midnight in India at which the day of `time` began. */
export const dayStart = (time: number): number => Math.floor((time + OFFSET) / DAY) * DAY - OFFSET;

/** Zerodha's sums carry the noise of binary fractions, as in `99725.05000000002`. */
export const rupees = (amount: number | undefined): Decimal | undefined => toDecimal(amount?.toFixed(2));

export const sideOf = (word: string): "buy" | "sell" | undefined =>
  word === "BUY" ? "buy" : word === "SELL" ? "sell" : undefined;
