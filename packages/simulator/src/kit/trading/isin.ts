import { Random } from "../random.js";
import type { Instrument } from "./instrument.js";

/** The real ones, so that the same stock can be recognized at several brokers. */
const WELL_KNOWN = new Map([
  ["AAPL", "US0378331005"],
  ["MSFT", "US5949181045"],
  ["AMZN", "US0231351067"],
  ["TSLA", "US88160R1014"],
  ["SPY", "US78462F1030"],
  ["INFY", "INE009A01021"],
  ["SBIN", "INE062A01020"],
  ["M&M", "INE101A01026"],
]);
const NUMBERS = new Random(6166);

function checkDigit(body: string): number {
  const digits = [...[...body].map((letter) => Number.parseInt(letter, 36)).join("")].reverse();
  const weighted = digits.map((digit, place) => Number(digit) * (place % 2 === 0 ? 2 : 1)).join("");
  return (10 - ([...weighted].reduce((sum, digit) => sum + Number(digit), 0) % 10)) % 10;
}

/** A stock's, a fund's or a bond's. Most are made up from the name, with a check digit that holds. */
export function isinOf({ symbol, name, kind, currency }: Instrument): string | undefined {
  if (kind !== "stock" && kind !== "fund" && kind !== "bond") return undefined;
  const known = WELL_KNOWN.get(symbol.replace(/^[NB]SE:|-(EQ|A)$|\.US(_\d+)?$/g, ""));
  if (known) return known;
  const country = currency === "EUR" ? "DE" : currency.slice(0, 2).toUpperCase();
  const number = NUMBERS.fork(name).integer(0, 2 ** 32 - 1);
  const body = `${country}${number.toString(36).toUpperCase().padStart(9, "0")}`;
  return `${body}${checkDigit(body)}`;
}
