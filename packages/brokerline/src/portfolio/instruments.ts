import type { Position } from "../model/account.js";
import { toDecimal } from "../model/decimal.js";
import type { AssetClass } from "../model/market.js";
import type { PortfolioInstrument, PortfolioPosition } from "../model/portfolio.js";
import { groupBy, sum } from "./sums.js";

/** A derivative can carry the ISIN of its underlying, so only these are matched by theirs. */
const SECURITIES: readonly (AssetClass | undefined)[] = ["stock", "fund", "bond", undefined];

const ISIN = /^[A-Z]{2}[A-Z\d]{9}\d$/;

const distinct = <Value>(values: readonly Value[]): Value[] => [...new Set(values)];

/** All the terms of an option or a future, or nothing where one is not told. */
function termsOf({
  assetClass,
  underlying,
  expiry,
  strike,
  right,
  multiplier,
  currency,
}: Position): unknown[] | undefined {
  if (assetClass !== "option" && assetClass !== "future") return undefined;
  const own = assetClass === "option" ? [toDecimal(strike), right] : [];
  const terms = [assetClass, underlying, expiry, ...own, toDecimal(multiplier), currency];
  return terms.every(Boolean) ? terms : undefined;
}

/** Equal for positions that are known to be in the same instrument. A symbol alone never matches another broker's. */
export function instrumentKey(broker: string, position: Position): string {
  const { assetClass, instrumentId, symbol, currency } = position;
  const isin = position.isin?.toUpperCase() ?? "";
  if (SECURITIES.includes(assetClass) && !position.underlying && !position.right && ISIN.test(isin))
    return `isin:${isin}`;
  const terms = termsOf(position);
  if (terms) return `terms:${terms.join(":")}`;
  return `broker:${[broker, assetClass, ...(instrumentId ? [instrumentId] : [symbol, currency])].join(":")}`;
}

/** One broker counts a bond in pieces and another by face value, and only a multiplier tells which. */
function haveOneUnit(positions: readonly PortfolioPosition[]): boolean {
  if (distinct(positions.map(({ broker }) => broker)).length === 1) return true;
  const units = distinct(
    positions.map(({ assetClass, multiplier }) => toDecimal(multiplier) ?? (assetClass === "bond" ? undefined : "1")),
  );
  return units.length === 1 && units[0] !== undefined;
}

export function instrumentsOf(positions: readonly PortfolioPosition[]): PortfolioInstrument[] {
  return [...groupBy(positions, ({ instrument }) => instrument)].map(([key, held]) => {
    const assetClass = held.find((position) => position.assetClass)?.assetClass;
    const [{ isin, underlying, expiry, strike, right, multiplier }] = held;
    const valued = held.filter(({ value }) => value !== undefined);
    return {
      key,
      matchedBy: key.slice(0, key.indexOf(":")) as PortfolioInstrument["matchedBy"],
      symbols: distinct(held.map(({ symbol }) => symbol)),
      ...{ assetClass, isin, underlying, expiry, strike, right, multiplier },
      quantity: haveOneUnit(held) ? sum(held.map(({ quantity }) => quantity)) : undefined,
      values: [...groupBy(valued, ({ currency = "" }) => currency)].map(([currency, own]) => ({
        currency,
        value: sum(own.flatMap(({ value }) => value ?? [])),
      })),
      partial: valued.length < held.length,
      profiles: distinct(held.map(({ profile }) => profile)),
    };
  });
}
