import { compare, multiply } from "../model/decimal.js";
import type { Allocation, GrandTotal, Portfolio, PortfolioRate } from "../model/portfolio.js";
import { Converter } from "./rates.js";
import { divide, type Entry, groupBy, largestFirst, sumOf, totalsOf } from "./sums.js";

interface Summary extends Pick<Portfolio, "totals" | "grandTotal" | "missingRates" | "allocation"> {
  /** The one that made the grand total. */
  readonly converter?: Converter;
}

const NAMES: Record<Allocation["by"], (entry: Entry) => string> = {
  assetClass: ({ kind }) => kind,
  currency: ({ currency }) => currency,
  broker: ({ broker }) => broker,
};

function convertedParts(entries: readonly Entry[], converter: Converter): GrandTotal["parts"] {
  return totalsOf(entries).map(({ currency, value }) => ({
    from: currency,
    value: converter.convert(value, currency),
  }));
}

function allocationOf(entries: readonly Entry[], converter: Converter): Allocation[] {
  const { currency } = converter;
  const total = sumOf(convertedParts(entries, converter));
  return Object.entries(NAMES).flatMap(([by, nameOf]) =>
    [...groupBy(entries, nameOf)]
      .map(([name, own]) => {
        const value = sumOf(convertedParts(own, converter));
        const percent = compare(total, "0") > 0 ? divide(multiply(value, "100"), total, 1) : undefined;
        return { by: by as Allocation["by"], name, currency, value, percent };
      })
      .sort(largestFirst),
  );
}

/** The totals by currency, and a grand total where the rates allow one. */
export function summarize(all: readonly Entry[], wanted: string | undefined, rates: readonly PortfolioRate[]): Summary {
  const totals = totalsOf(all);
  // Brokers list empty balances, and those need no rate.
  const entries = all.filter(({ value }) => value !== "0");
  const byCurrency = groupBy(entries, NAMES.currency);
  const held = [...byCurrency.keys()].sort();
  const currency = wanted ?? (held.length === 1 ? held[0] : undefined);
  const converter = currency === undefined ? undefined : new Converter(currency, rates);
  const missingRates = converter ? held.filter((from) => !converter.ratesFor(from)) : [];

  if (!converter || missingRates.length > 0 || all.length === 0) {
    const allocation = held
      .flatMap((from) => allocationOf(byCurrency.get(from) ?? [], new Converter(from, [])))
      .filter(({ by }) => by !== "currency");
    return { totals, missingRates, allocation };
  }
  const parts = convertedParts(entries, converter);
  const used = [...new Set(held.flatMap((from) => converter.ratesFor(from) ?? []))];
  const grandTotal = { currency: converter.currency, value: sumOf(parts), parts, rates: used };
  return { totals, grandTotal, missingRates, allocation: allocationOf(entries, converter), converter };
}
