import type { operations } from "@brokerline/ibkr-api";
import { BrokerError } from "../../core/errors.js";
import type { ReplyData } from "../../http/call-types.js";
import type { Transaction } from "../../model/account.js";
import { toDecimal } from "../../model/decimal.js";
import type { InstrumentRef } from "../../model/market.js";
import type { RangeOptions } from "../../model/options.js";
import { DAY, startOfDay, toDate } from "../../model/time.js";
import { type List, list } from "../../paging/list.js";
import { rowsOf } from "../../paging/pages.js";
import { resolveRange, type TimeRange, windowed } from "../../paging/windows.js";
import { accountOf } from "./accounts.js";
import { type ExecutionRow, fromExecution, isMargined, readExecutions } from "./executions.js";
import type { OrderParts } from "./orders/venue.js";

type HistoryRow = NonNullable<ReplyData<operations["getTransactions"]>["transactions"]>[number];
export type TransactionRow = ExecutionRow | HistoryRow;

export interface IbkrTransactionOptions extends RangeOptions {
  /** Reads this instrument's history, which has no limit in days. IBKR allows one such read in 15 minutes. */
  readonly instrument?: InstrumentRef | undefined;
}

/** Executions are kept for today and the six days before it, so six whole days are certain. */
const EXECUTIONS_REACH_MS = 6 * DAY;
const HISTORY_TYPES: readonly (readonly [RegExp, Transaction["type"]])[] = [
  [/^(buy|sell)/i, "trade"],
  [/dividend|in lieu/i, "dividend"],
  [/interest/i, "interest"],
  [/transfer/i, "transfer"],
];

const typeOf = ({ type = "" }: HistoryRow): Transaction["type"] =>
  HISTORY_TYPES.find(([pattern]) => pattern.test(type))?.[1] ?? "other";

function dayOf({ rawDate, date }: HistoryRow): Date | undefined {
  if (!rawDate) return date ? new Date(date) : undefined;
  return startOfDay(rawDate.replace(/^(\d{4})(\d\d)/, "$1-$2-"), "America/New_York");
}

export function transactions(
  parts: OrderParts,
  accountId: string,
  options?: IbkrTransactionOptions,
): List<Transaction<TransactionRow>> {
  const { signal, instrument } = options ?? {};

  async function* executions(range: TimeRange, now: number): AsyncGenerator<Transaction<TransactionRow>[]> {
    if (range.from.getTime() < now - EXECUTIONS_REACH_MS) {
      throw new BrokerError("incomplete_list", "IBKR lists a whole account's executions for the last six days only", {
        broker: "ibkr",
        retryable: false,
        nextStep: "Move `from`, or pass `instrument` to read the history of one instrument.",
      });
    }
    const timeOf = (row: ExecutionRow): Date | undefined => toDate(row.trade_time_r);
    const read = (): Promise<ExecutionRow[]> => readExecutions(parts, { accountId, signal });
    for await (const rows of windowed({ what: "executions", windows: [range], read, timeOf })) {
      const currencies = await parts.currencies.of(
        rows.map(({ conid }) => conid),
        signal,
      );
      yield rows.map((row, at) =>
        fromExecution(row, { accountId, time: timeOf(row) as Date, currency: currencies[at] }),
      );
    }
  }

  async function* history(
    ref: InstrumentRef,
    range: TimeRange,
    now: number,
    currency = "USD",
  ): AsyncGenerator<Transaction<TransactionRow>[]> {
    const { id, symbol, assetClass } = await parts.instruments.resolve(ref, signal);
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
        time: dayOf(raw) as Date,
        symbol,
        quantity: toDecimal(raw.qty),
        price: toDecimal(raw.pr),
        // A trade on margin has its notional value here.
        amount: isMargined(assetClass) && typeOf(raw) === "trade" ? undefined : toDecimal(raw.amt),
        currency: raw.cur,
        description: raw.type,
        raw,
      }));
    }
  }

  return list(async function* () {
    const { currency } = await accountOf(parts, accountId, signal);
    const now = parts.context.clock.now();
    const range = resolveRange(options, now, instrument ? 30 * DAY : EXECUTIONS_REACH_MS);
    yield* instrument ? history(instrument, range, now, currency) : executions(range, now);
  });
}
