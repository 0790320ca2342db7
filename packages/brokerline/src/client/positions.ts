import type { ExchangeRate, Position } from "../model/account.js";
import { add, compare, multiply, negate, subtract, unlessZero } from "../model/decimal.js";

/** Brokers go on listing a position on the day that it is closed. */
export function isHeld({ quantity }: Pick<Position, "quantity">): boolean {
  return quantity !== "0";
}

/** A ledger's rate into the account's own currency, for a balance in another. */
export function exchangeRateOf(from: string, to: string | undefined, value: unknown): ExchangeRate | undefined {
  const rate = unlessZero(value);
  return rate && to && to !== from ? { from, to, rate } : undefined;
}

function resized<Raw>(position: Position<Raw>, quantity: string): Position<Raw> {
  const { marketPrice, averagePrice } = position;
  const marketValue = marketPrice && multiply(quantity, marketPrice);
  const unrealizedPnl = marketValue && averagePrice && subtract(marketValue, multiply(quantity, averagePrice));
  return { ...position, quantity, marketValue, unrealizedPnl };
}

/**
 * For brokers that list holdings as they were in the morning, and shares sold from them since as short positions. Takes
 * each such sale off its holdings, so that sold shares look neither still held nor owed. The sum of a symbol is kept.
 * `stockOf` is equal for a sale and the holdings that it can come from.
 */
export function netOfSales<Holding, Traded>(
  holdings: readonly Position<Holding>[],
  traded: readonly Position<Traded>[],
  isDelivery: (raw: Traded) => boolean,
  stockOf: (position: Position) => string | undefined = ({ instrumentId }) => instrumentId,
): Position<Holding | Traded>[] {
  const left = [...holdings];
  const rest = traded.map((position) => {
    let sale = position;
    for (const [index, holding] of isDelivery(sale.raw) && Number(sale.quantity) < 0 ? left.entries() : []) {
      if (stockOf(holding) !== stockOf(sale) || Number(holding.quantity) <= 0 || !isHeld(sale)) continue;
      const sold = compare(holding.quantity, negate(sale.quantity)) < 0 ? holding.quantity : negate(sale.quantity);
      left[index] = resized(holding, subtract(holding.quantity, sold));
      sale = resized(sale, add(sale.quantity, sold));
    }
    return sale;
  });
  // A sale comes off today's purchases before it touches a holding. Listed first, they can be closed row by row.
  const addsToHolding = (row: Position<Traded>): boolean =>
    isDelivery(row.raw) && Number(row.quantity) > 0 && holdings.some((holding) => stockOf(holding) === stockOf(row));
  return [...rest.filter(addsToHolding), ...left, ...rest.filter((row) => !addsToHolding(row))].filter(isHeld);
}
