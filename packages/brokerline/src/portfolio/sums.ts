import { add, compare, type Decimal, multiply } from "../model/decimal.js";
import type { CurrencyTotal } from "../model/portfolio.js";

/** One amount in the totals. */
export interface Entry {
  readonly broker: string;
  /** An asset class, `"cash"` or `"unknown"`. */
  readonly kind: string;
  readonly currency: string;
  readonly value: Decimal;
}

export const sum = (values: readonly Decimal[]): Decimal => values.reduce(add, "0");

export const sumOf = (rows: readonly { readonly value: Decimal }[]): Decimal => sum(rows.map(({ value }) => value));

export const largestFirst = (a: { value: Decimal }, b: { value: Decimal }): number => compare(b.value, a.value);

/** As `Map.groupBy`, which Node.js 20 lacks. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, [Item, ...Item[]]> {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The quotient to so many places, with a half rounded away from zero. The divisor is above zero. */
export function divide(dividend: Decimal, divisor: Decimal, places: number): Decimal {
  const scale = Math.max(...[dividend, divisor].map((value) => value.split(".")[1]?.length ?? 0));
  const top = BigInt(multiply(dividend, `1e${scale + places}`));
  const bottom = BigInt(multiply(divisor, `1e${scale}`));
  return multiply(String((2n * top + (top < 0n ? -bottom : bottom)) / (2n * bottom)), `1e${-places}`);
}

export function totalsOf(entries: readonly Entry[]): CurrencyTotal[] {
  return [...groupBy(entries, ({ currency }) => currency)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([currency, own]) => {
      const cash = sumOf(own.filter(({ kind }) => kind === "cash"));
      const positions = sumOf(own.filter(({ kind }) => kind !== "cash"));
      return { currency, cash, positions, value: add(cash, positions) };
    });
}
