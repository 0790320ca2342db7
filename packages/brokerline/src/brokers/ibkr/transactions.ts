import type { operations } from "@brokerline/ibkr-api";
import type { ReplyData } from "../../http/call-types.js";
import type { Transaction, TransactionKind } from "../../model/account.js";
import { toDecimal } from "../../model/decimal.js";
import type { InstrumentRef } from "../../model/market.js";
import type { RangeOptions } from "../../model/options.js";
import { DAY, startOfDay } from "../../model/time.js";
import { type List, list } from "../../paging/list.js";
import { rowsOf } from "../../paging/pages.js";
import { resolveRange, type TimeRange, windowed } from "../../paging/windows.js";
import { accountOf } from "./accounts.js";
import { isMargined, toTransaction } from "./execution-mapping.js";
import { EXECUTIONS_REACH_MS, type ExecutionRow, readExecutions } from "./executions.js";
import type { OrderParts } from "./orders/venue.js";

type HistoryRow = NonNullable<ReplyData<operations["getTransactions"]>["transactions"]>[number];
export type TransactionRow = ExecutionRow | HistoryRow;

export interface IbkrTransactionOptions extends RangeOptions {
  /** Reads this instrument's history, which has no limit in days. IBKR allows one such read in 15 minutes. */
  readonly instrument?: InstrumentRef | undefined;
}

type HistoryType = Transaction["type"] & TransactionKind;

const HISTORY_TYPES: readonly (readonly [RegExp, HistoryType])[] = [
  [/^(buy|sell)/i, "trade"],
  [/dividend|in lieu/i, "dividend"],
  [/interest/i, "interest"],
  [/transfer/i, "transfer"],
];

const typeOf = ({ type = "" }: HistoryRow): HistoryType =>
  HISTORY_TYPES.find(([pattern]) => pattern.test(type))?.[1] ?? "other";

function dayOf({ rawDate, date }: HistoryRow): Date | undefined {
  if (!rawDate) return date ? new Date(date) : undefined;
  return startOfDay(rawDate.replace(/^(\d{4})(\d\d)/, "$1-$2-"), "America/New_York");
}

function exchangeRateOf({ cur: from, fxRate }: HistoryRow, to: string): Transaction["exchangeRate"] {
  const rate = toDecimal(fxRate);
  return from && rate && from !== to ? { from, to, rate } : undefined;
}

export function transactions(
  parts: OrderParts,
  accountId: string,
  options?: IbkrTransactionOptions,
): List<Transaction<TransactionRow>> {
  const { signal, instrument } = options ?? {};

  async function* history(
    ref: InstrumentRef,
    range: TimeRange,
    now: number,
    currency = "USD",
  ): AsyncGenerator<Transaction<TransactionRow>[]> {
    const { id, symbol, assetClass } = await parts.instruments.resolve(ref, signal);
    const [terms] = await parts.definitions.terms([id], signal);
    const body = {
      acctIds: [accountId],
      conids: [Number(id)],
      currency,
      days: Math.max(0, Math.ceil((now - range.from.getTime()) / DAY)) + 1,
    };
    const read = async (): Promise<HistoryRow[]> =>
      rowsOf((await parts.transport.call("getTransactions", { body, signal })).transactions, "transactions");
    for await (const rows of windowed({ what: "transactions", windows: [range], read, timeOf: dayOf })) {
      yield rows.map((raw) => ({
        accountId,
        type: typeOf(raw),
        kind: typeOf(raw),
        time: dayOf(raw) as Date,
        ...terms,
        symbol,
        instrumentId: id,
        assetClass,
        quantity: toDecimal(raw.qty),
        price: toDecimal(raw.pr),
        // A trade on margin has its notional value here.
        amount: isMargined(assetClass) && typeOf(raw) === "trade" ? undefined : toDecimal(raw.amt),
        currency: raw.cur,
        exchangeRate: exchangeRateOf(raw, currency),
        description: raw.type,
        raw,
      }));
    }
  }

  return list(async function* () {
    const { currency } = await accountOf(parts, accountId, signal);
    const now = parts.context.clock.now();
    const range = resolveRange(options, now, instrument ? 30 * DAY : EXECUTIONS_REACH_MS);
    if (instrument) yield* history(instrument, range, now, currency);
    else yield (await readExecutions(parts, { accountId, signal }, range, now)).map(toTransaction);
  });
}
