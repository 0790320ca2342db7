import type { ContractFinder } from "../../../client/contracts.js";
import { toDecimal, unlessZero } from "../../../model/decimal.js";
import type { Instrument, InstrumentRef, InstrumentTerms } from "../../../model/market.js";
import type { CallOptions } from "../../../model/options.js";
import { dayIn } from "../../../model/time.js";
import type { Parts } from "../parts.js";
import { assetClassOf, currencyOf, MARKET_ZONE, toSymbol } from "../symbols.js";
import { optionTerms } from "../terms.js";
import { type QuoteRow, quotes, readQuotes } from "./quotes.js";

const dayOf = (epochMs: number | bigint | undefined): string | undefined =>
  epochMs ? dayIn(Number(epochMs), MARKET_ZONE) : undefined;

function termsIn(symbol: string, row: QuoteRow): InstrumentTerms & Pick<Instrument, "tickSize" | "lotSize"> {
  switch (row.assetMainType) {
    case "EQUITY": {
      // Schwab rejects a price with more than two decimals, or four below a dollar.
      const price = row.quote?.lastPrice || row.quote?.closePrice;
      return { multiplier: "1", lotSize: "1", tickSize: price ? (price < 1 ? "0.0001" : "0.01") : undefined };
    }
    case "OPTION": {
      const spelt = optionTerms(symbol);
      const { underlying = spelt?.underlying, multiplier } = row.reference ?? {};
      return { ...spelt, underlying, multiplier: unlessZero(multiplier), lotSize: "1" };
    }
    case "FUTURE": {
      const { product, futureExpirationDate, futureMultiplier } = row.reference ?? {};
      const terms = { underlying: product?.replace(/^\//, ""), expiry: dayOf(futureExpirationDate) };
      return { ...terms, multiplier: unlessZero(futureMultiplier), tickSize: unlessZero(row.quote?.tick) };
    }
    case "FUTURE_OPTION": {
      const { underlying, expirationDate, strikePrice, contractType, multiplier } = row.reference ?? {};
      const right = contractType && (contractType === "C" ? "call" : "put");
      const terms = { underlying, expiry: dayOf(expirationDate), strike: toDecimal(strikePrice), right } as const;
      return { ...terms, multiplier: unlessZero(multiplier), tickSize: unlessZero(row.quote?.tick) };
    }
    case "FOREX":
      return { tickSize: unlessZero(row.quote?.tick) };
    default:
      return { multiplier: row.assetMainType === "MUTUAL_FUND" ? "1" : undefined };
  }
}

function fromQuote(symbol: string, raw: QuoteRow): Instrument<QuoteRow> {
  const { description: name, exchangeName: exchange } = raw.reference ?? {};
  const isFund = raw.assetMainType === "EQUITY" && raw.assetSubType === "ETF";
  const assetClass = isFund ? "fund" : assetClassOf(raw.assetMainType);
  return { id: symbol, symbol, name, exchange, assetClass, currency: currencyOf(symbol), ...termsIn(symbol, raw), raw };
}

/** Only a quote describes an option or a future. */
export async function instrument(parts: Parts, ref: InstrumentRef, options?: CallOptions): Promise<Instrument> {
  const [found] = await quotes(parts, [ref], options);
  const { symbol, raw } = found as NonNullable<typeof found>;
  return fromQuote(symbol, raw);
}

const MONTH_CODES = "FGHJKMNQUVXZ";

/** Some futures, such as crude oil, expire a month or two before the month that their symbol names. */
export function futureFinder(parts: Parts): ContractFinder {
  return async ({ symbol, expiry, right }) => {
    if (right !== undefined) return undefined;
    const root = toSymbol(symbol).replace(/^\/?/, "/");
    const first = Number(expiry.slice(2, 4)) * 12 + Number(expiry.slice(5, 7)) - 1;
    const symbols = [first, first + 1, first + 2].map(
      (month) => `${root}${MONTH_CODES[month % 12]}${String(Math.floor(month / 12)).padStart(2, "0")}`,
    );
    const { rows } = await readQuotes(parts, symbols, undefined);
    return [...rows].map(([id, row]) => fromQuote(id, row));
  };
}
