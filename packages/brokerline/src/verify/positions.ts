import { stringifyJson } from "@brokerline/runtime";
import { isBrokerError } from "../core/errors.js";
import type { Balance, Position } from "../model/account.js";
import type { InstrumentRef, Quote } from "../model/market.js";
import { chunks } from "../paging/list.js";
import { difference, isNear, repeats, sum } from "./figures.js";
import { everyRow, held, mismatch, unchecked, type Verdict } from "./report.js";
import type { Run } from "./run.js";

const MOST_QUOTED = 200;
const QUOTED_AT_ONCE = 25;
/** For prices that move between two reads, and for interest that has accrued. */
const EQUITY_TOLERANCE = 0.005;

const isShareLike = ({ assetClass = "stock" }: Position): boolean => ["stock", "fund", "crypto"].includes(assetClass);
/** A coin that is worth only its profit is a CFD too. */
const isMargined = ({ assetClass = "stock", marketValue, unrealizedPnl }: Position): boolean =>
  ["future", "cfd", "forex"].includes(assetClass) ||
  (assetClass === "crypto" && marketValue === unrealizedPnl && marketValue !== undefined);
/** At XTB, the price of a foreign share is in another currency than its value. */
const hasOneCurrency = ({
  currency,
  priceCurrency = currency,
}: Position & { priceCurrency?: string | undefined }): boolean => priceCurrency === currency;
const rowName = (index: number): string => `position ${index + 1}`;

function refOfPosition({ symbol, instrumentId: id }: Position): InstrumentRef {
  return id === undefined ? symbol : { id, symbol };
}

export function positionRows(positions: readonly Position[]): Verdict {
  const isRepeat = repeats(positions, ({ symbol, raw }) => stringifyJson([symbol, raw]));
  const words = { claim: "Each position stands once, and its value has a currency", none: "There are no positions" };
  return everyRow(positions, words, ({ marketValue, currency }, index) => {
    if (isRepeat[index]) return `The list repeats a row: ${rowName(index)}`;
    return marketValue !== undefined && !currency ? `The value of ${rowName(index)} has no currency` : undefined;
  });
}

export function valuesAgainstPrices(positions: readonly Position[]): Verdict {
  const priced = positions
    .filter(hasOneCurrency)
    .filter(({ marketPrice, marketValue }) => Number(marketPrice) && marketValue !== undefined);
  const words = { claim: "Quantity times price gives each value", none: "No position has both a price and a value" };
  return everyRow(priced, words, (position) => {
    const [value, product] = [Number(position.marketValue), Number(position.quantity) * Number(position.marketPrice)];
    if (isNear(value, product, 0.01, 0.01) || isMargined(position)) return undefined;
    // A contract's multiplier is not known here, but it is a round number.
    const multiplier = Number((value / product).toPrecision(2));
    if (!isShareLike(position) && multiplier > 0 && isNear(value, product * multiplier, 0.01, 0.01)) return undefined;
    return `Against quantity times price, the value of ${rowName(positions.indexOf(position))} ${difference(value, product)}`;
  });
}

/** Brokers count a future or a CFD at its value, at its open profit, or not at all once that is settled in cash. */
function equityGap(balance: Balance, positions: readonly Position[]): string | undefined {
  const [cash, equity] = [Number(balance.cash), Number(balance.equity)];
  const total = (rows: readonly Position[], field: "marketValue" | "unrealizedPnl"): number =>
    sum(rows.map((row) => Number(row[field] ?? 0)));
  const [margined, paid] = [positions.filter(isMargined), positions.filter((row) => !isMargined(row))];
  const slack = EQUITY_TOLERANCE * (Math.abs(cash) + sum(paid.map((row) => Math.abs(Number(row.marketValue))))) + 1;
  const base = cash + total(paid, "marketValue");
  const readings = [base, base + total(margined, "unrealizedPnl"), base + total(margined, "marketValue")];
  if (readings.some((reading) => isNear(reading, equity, 0, slack))) return undefined;
  return base > equity
    ? "Cash and positions come to more than equity, as when a loan or a short is left out or a row stands twice"
    : "Cash and positions come to less than equity, as when a position or swept cash is left out";
}

export function totalsAgainstEquity(balances: readonly Balance[], positions: readonly Position[]): Verdict {
  const totals = balances.filter(({ cash, equity }) => cash !== undefined && equity !== undefined);
  if (totals.length === 0) return unchecked("The broker gives no equity beside the cash");
  if (positions.some((position) => position.marketValue === undefined && !isMargined(position))) {
    return unchecked("A position has no value");
  }
  const [home] = totals as [Balance];
  const inUse = [...positions, ...balances.filter(({ cash }) => Number(cash))].map(
    (row) => row.currency ?? home.currency,
  );
  if (inUse.some((currency) => !totals.some((total) => total.currency === currency))) {
    return unchecked("Equity covers several currencies, and the broker's exchange rates are not known");
  }
  for (const total of totals) {
    const gap = equityGap(
      total,
      positions.filter(({ currency = home.currency }) => currency === total.currency),
    );
    if (gap) return mismatch(gap);
  }
  return held("Cash and positions add up to equity");
}

/** A delisted share or a bond may have no quote, and one of those must not spoil its batch. */
async function quotesOf(run: Run, positions: readonly Position[]): Promise<(Quote | undefined)[]> {
  try {
    return (await run.broker.quotes?.(positions.map(refOfPosition), run.call)) ?? [];
  } catch (error) {
    if (!isBrokerError(error, "not_found", "invalid_argument", "rejected", "forbidden")) throw error;
    if (positions.length === 1) return [undefined];
    const half = Math.ceil(positions.length / 2);
    return [...(await quotesOf(run, positions.slice(0, half))), ...(await quotesOf(run, positions.slice(half)))];
  }
}

/** Where the broker gives no price, that of a share or fund follows from its value. */
function unitPriceOf({ assetClass, marketPrice, marketValue, quantity }: Position): number {
  if (marketPrice !== undefined) return Number(marketPrice);
  return assetClass === "stock" || assetClass === "fund" ? Number(marketValue) / Number(quantity) : Number.NaN;
}

export async function positionsAgainstQuotes(run: Run, positions: readonly Position[]): Promise<Verdict> {
  if (!run.broker.quotes) return unchecked("This broker has no quotes");
  const quotes: (Quote | undefined)[] = [];
  for (const batch of chunks(positions.slice(0, MOST_QUOTED), QUOTED_AT_ONCE))
    quotes.push(...(await quotesOf(run, batch)));
  if (positions.filter(isShareLike).length > 2 && !quotes.some(Boolean)) {
    // A plan without quotes contradicts nothing. Its refusal is thrown from here, and reported as one.
    await run.broker.quotes(positions.slice(0, 1).map(refOfPosition), run.call).catch((error: unknown) => {
      if (isBrokerError(error, "forbidden")) throw error;
    });
    return mismatch("The broker quotes none of the positions under the id that they have");
  }
  const pairs = quotes.flatMap((quote, index) => {
    const position = positions[index] as Position;
    const prices = [quote?.last, quote?.bid, quote?.ask, quote?.previousClose].map(Number).filter((price) => price > 0);
    if (!quote || prices.length === 0 || !unitPriceOf(position)) return [];
    // BT Trade gives a foreign holding's amounts only in the portfolio's currency.
    const { listingCurrency = position.currency } = position as Position & { listingCurrency?: string };
    if (listingCurrency !== position.currency) return [];
    // London quotes in pence what is held in pounds.
    if (quote.currency !== "GBX" || position.currency !== "GBP") return { position, quote, prices, index };
    return { position, quote: { ...quote, currency: "GBP" }, prices: prices.map((price) => price / 100), index };
  });
  const claim = `Prices agree with quotes, for ${pairs.length} of ${positions.length} positions`;
  return everyRow(
    pairs,
    { claim, none: "No position has both a price and a quote" },
    ({ position, quote, prices, index }) => {
      // A CFD's profit can be in the account's currency while its prices are in another.
      const { priceCurrency = position.currency } = position as Position & { priceCurrency?: string };
      if (quote.currency && priceCurrency && quote.currency !== priceCurrency) {
        return `The quote of ${rowName(index)} is in another currency`;
      }
      // A position can be priced at the last close, and a derivative's last trade can be days old.
      const [price, factor] = [unitPriceOf(position), isShareLike(position) ? 1.25 : 5];
      if (price >= Math.min(...prices) / factor && price <= Math.max(...prices) * factor) return undefined;
      return `Against its quote, the price of ${rowName(index)} ${difference(price, prices[0] as number)}`;
    },
  );
}
