import { negate } from "../../../../model/decimal.js";
import type { Trade } from "./trades.js";

const termsOf = ({ row, instrument, price }: Trade, quantity: string): string =>
  [row.accountId, instrument.instrumentId ?? instrument.symbol, quantity, price].join(" ");

/**
 * The trades that stand. A cancelled one stays in a statement, and a further row takes it back. Where the original is
 * in another statement, that row is kept, so that the quantities of both statements still sum to the position.
 */
export function standing(trades: readonly Trade[]): readonly Trade[] {
  const cancellations = trades.filter((trade) => trade.isCancellation);
  if (cancellations.length === 0) return trades;
  const alike = new Map<string, Set<Trade>>();
  for (const trade of trades) {
    const terms = termsOf(trade, trade.quantity);
    if (!trade.isCancellation) alike.set(terms, (alike.get(terms) ?? new Set<Trade>()).add(trade));
  }
  const gone = new Set<Trade>();
  for (const cancellation of cancellations) {
    const [transactionId, tradeId] = [cancellation.row.id("origTransactionID"), cancellation.row.id("origTradeID")];
    const candidates = alike.get(termsOf(cancellation, negate(cancellation.quantity))) ?? [];
    for (const trade of candidates) {
      const { row } = trade;
      // A rebooking can reuse the trade id, so the transaction id decides where both rows have it.
      const isOriginal =
        transactionId && row.id("transactionID")
          ? row.id("transactionID") === transactionId
          : tradeId && row.id("tradeID")
            ? row.id("tradeID") === tradeId
            : trade.time <= cancellation.time;
      if (!isOriginal || gone.has(trade)) continue;
      gone.add(trade).add(cancellation);
      break;
    }
  }
  return trades.filter((trade) => !gone.has(trade));
}
