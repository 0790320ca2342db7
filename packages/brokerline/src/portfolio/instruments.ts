import type { Position } from "../model/account.js";
import { toDecimal } from "../model/decimal.js";
import type { AssetClass } from "../model/market.js";
import type { PortfolioInstrument, PortfolioPosition } from "../model/portfolio.js";
import { groupBy, sum } from "./sums.js";

/** A derivative can carry the ISIN of its underlying, so only these are matched by theirs. */
const SECURITIES: readonly (AssetClass | undefined)[] = ["stock", "fund", "bond", undefined];

const ISIN = /^[A-Z]{2}[A-Z\d]{9}\d$/;
/** One character nine times over stands for none. */
const CUSIP = /^(?!(.)\1{8})[A-Z\d]{9}$/;
/** In other countries' ISINs, these nine characters can be any national number. */
const CUSIP_IN_KEY = /^isin:(?:US|CA)(.{9})/;

const distinct = <Value>(values: readonly Value[]): Value[] => [...new Set(values)];

/** All the terms of an option or a future, or nothing where one is not told. */
function termsOf(position: Position): unknown[] | undefined {
  const { assetClass, root = position.underlying, expiry, strike, right, multiplier, currency } = position;
  if (assetClass !== "option" && assetClass !== "future") return undefined;
  const own = assetClass === "option" ? [toDecimal(strike), right] : [];
  const terms = [assetClass, root, expiry, ...own, toDecimal(multiplier), currency];
  return terms.every(Boolean) ? terms : undefined;
}

function brokerKey(broker: string, { assetClass, instrumentId, symbol, currency }: Position): string {
  return `broker:${[broker, assetClass, ...(instrumentId ? [instrumentId] : [symbol, currency])].join(":")}`;
}

/** Equal for positions that are known to be in the same instrument. A symbol alone never matches another broker's. */
export function instrumentKey(broker: string, position: Position): string {
  if (SECURITIES.includes(position.assetClass) && !position.underlying && !position.right) {
    const [isin = "", cusip = ""] = [position.isin, position.cusip].map((code) => code?.toUpperCase());
    if (ISIN.test(isin)) return `isin:${isin}`;
    if (CUSIP.test(cusip)) return `cusip:${cusip}`;
  }
  const terms = termsOf(position);
  return terms ? `terms:${terms.join(":")}` : brokerKey(broker, position);
}

/** Terms that fit two of one broker's contracts, as those of SPX and SPXW can, do not say which another broker holds. */
function isAmbiguous(held: readonly PortfolioPosition[]): boolean {
  return [...groupBy(held, ({ broker }) => broker).values()].some(
    (own) => distinct(own.flatMap(({ instrumentId }) => instrumentId ?? [])).length > 1,
  );
}

/** Settles the keys that only the other positions can: a CUSIP joins the ISIN that holds it, and ambiguous terms part. */
export function matchAcross(positions: readonly PortfolioPosition[]): PortfolioPosition[] {
  const groups = groupBy(positions, ({ instrument }) => instrument);
  const byCusip = new Map<string, string>();
  const ambiguous = new Set<string>();
  for (const [key, held] of groups) {
    const cusip = CUSIP_IN_KEY.exec(key)?.[1];
    if (cusip) byCusip.set(`cusip:${cusip}`, key);
    if (key.startsWith("terms:") && isAmbiguous(held)) ambiguous.add(key);
  }
  return positions.map((position) => {
    const { broker, instrument: key } = position;
    return { ...position, instrument: ambiguous.has(key) ? brokerKey(broker, position) : (byCusip.get(key) ?? key) };
  });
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
    const isin = held.find((position) => position.isin)?.isin;
    const [{ underlying, expiry, strike, right, multiplier }] = held;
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
