import type { Transaction } from "../../../model/account.js";
import { add, type Decimal, negate, subtract, toDecimal } from "../../../model/decimal.js";
import type { RangeOptions } from "../../../model/options.js";
import { type List, listOf } from "../../../paging/list.js";
import type { Trade } from "../api.js";
import { isOwned, type SymbolRecord, termsOf } from "../market/symbols.js";
import type { Parts } from "../parts.js";
import { worthOf } from "../trades.js";
import { meaningOfMove, repeatsTrade } from "./cash-moves.js";
import { type Execution, historyOf } from "./executions.js";

type Cash = Pick<Transaction, "amount" | "fee">;

function gainOf({ profit, storage }: Trade): Decimal | undefined {
  const gain = toDecimal(profit);
  return gain && add(gain, toDecimal(storage) ?? "0");
}

/** A CFD moves cash only when it closes, by its profit and swap less its commission. */
function cashOfCfd({ isOpening, commission: fee, raw }: Execution): Cash | undefined {
  if (isOpening) return undefined;
  const gain = gainOf(raw);
  return { amount: gain && subtract(gain, fee ?? "0"), fee };
}

/** A purchase is paid for at once, and a sale gives back that cost with the profit. No record tells a past rate. */
function cashOfShares(execution: Execution, record: SymbolRecord, currency: string | undefined): Cash {
  const { isOpening, commission: fee, quantity, raw } = execution;
  const isKnown = raw.open_price !== undefined && record.currencyProfit === currency;
  const cost = isKnown ? worthOf(quantity, record, Number(raw.open_price)) : undefined;
  if (isOpening) return { amount: cost && negate(add(cost, fee ?? "0")), fee };
  const gain = gainOf(raw);
  return { amount: cost && gain && add(cost, gain) };
}

export function transactions(parts: Parts, accountId: string, options?: RangeOptions): List<Transaction<Trade>> {
  return listOf(async () => {
    const { executions, moves } = await historyOf(parts, accountId, options);
    if (executions.length + moves.length === 0) return [];
    const currency = await parts.currency(options?.signal);
    // A trade's cash depends on whether its shares are owned, so this look-up is one that must not fail in silence.
    const records = await parts.symbols.known(
      executions.map(({ symbol }) => symbol),
      options?.signal,
    );
    const commonTo = (raw: Trade): Pick<Transaction<Trade>, "accountId" | "currency" | "raw"> => ({
      accountId,
      currency,
      raw,
    });

    const trades = executions.flatMap((execution, index): Transaction<Trade> | [] => {
      const record = records[index];
      const cash = record && isOwned(record) ? cashOfShares(execution, record, currency) : cashOfCfd(execution);
      if (!cash) return [];
      const terms = termsOf(record);
      // No coin changed hands, and the amount is not what one costs.
      if (terms.assetClass === "crypto") terms.assetClass = "cfd";
      const { id, orderId, isOpening, symbol, side, quantity, price, time, raw } = execution;
      return {
        ...{ id, type: "trade", kind: "trade", time, symbol, instrumentId: symbol, ...terms },
        ...{ quantity: side === "buy" ? quantity : negate(quantity), price, ...cash, orderId, ...commonTo(raw) },
        // The comment says how a position was closed.
        description: (!isOpening && raw.comment) || undefined,
      };
    });
    const others = moves
      .filter(({ raw }) => !repeatsTrade(raw))
      .map(({ time, raw }) => ({
        ...{ id: String(raw.order), time, description: raw.comment || undefined },
        ...{ ...meaningOfMove(raw), ...commonTo(raw) },
      }));
    return [...trades, ...others].sort((a, b) => Number(a.time) - Number(b.time));
  });
}
