import type { operations } from "@brokerline/ibkr-api";
import type { RangeOptions } from "../../client/broker.js";
import { BrokerError } from "../../core/errors.js";
import type { ReplyData } from "../../http/call-types.js";
import type { Transaction } from "../../model/account.js";
import { abs, negate, subtract, toDecimal } from "../../model/decimal.js";
import type { InstrumentRef } from "../../model/market.js";
import { DAY, startOfDay, toDate } from "../../model/time.js";
import { type List, list } from "../../paging/list.js";
import { incomplete, rowsOf } from "../../paging/pages.js";
import { resolveRange, type TimeRange, windowed } from "../../paging/windows.js";
import type { Instruments } from "./market/instruments.js";
import type { Parts, Schemas } from "./parts.js";
import { accountOf } from "./portfolio.js";

type HistoryRow = NonNullable<ReplyData<operations["getTransactions"]>["transactions"]>[number];
export type TransactionRow = Schemas["Execution"] | HistoryRow;

export interface IbkrTransactionOptions extends RangeOptions {
  /** Reads this instrument's history, which has no limit in days. IBKR allows one such read in 15 minutes. */
  readonly instrument?: InstrumentRef | undefined;
}

/** Executions are kept for today and the six days before it, so six whole days are certain. */
const EXECUTIONS_REACH_MS = 6 * DAY;
const HISTORY_TYPES: readonly (readonly [RegExp, Transaction["type"]])[] = [
  [/^(buy|sell)/i, "trade"],
  [/dividend/i, "dividend"],
  [/interest/i, "interest"],
  [/transfer/i, "transfer"],
];

export function fromExecution(raw: Schemas["Execution"], time: Date): Transaction<Schemas["Execution"]> {
  const signed = (value: unknown, isNegative: boolean): string | undefined => {
    const amount = toDecimal(value);
    return amount && (isNegative ? negate(abs(amount)) : abs(amount));
  };
  const gross = signed(raw.net_amount, raw.side === "B");
  return {
    id: raw.execution_id,
    accountId: raw.account ?? raw.accountCode ?? "",
    type: "trade",
    time,
    symbol: raw.symbol,
    quantity: signed(raw.size, raw.side === "S"),
    price: toDecimal(raw.price),
    // Despite its name, `net_amount` is before the commission.
    amount: gross && subtract(gross, toDecimal(raw.commission) ?? "0"),
    description: raw.order_description,
    orderId: raw.order_id?.toString(),
    raw,
  };
}

function dayOf({ rawDate, date }: HistoryRow): Date | undefined {
  if (!rawDate) return date ? new Date(date) : undefined;
  return startOfDay(rawDate.replace(/^(\d{4})(\d\d)/, "$1-$2-"), "America/New_York");
}

async function readExecutions(
  { access, transport }: Parts,
  signal: AbortSignal | undefined,
): Promise<Schemas["Execution"][]> {
  for (let tries = 0; tries < 4; tries++) {
    const visit = await access.reach("brokerage", signal);
    const wasWarm = visit.warmed.has("executions");
    const rows = rowsOf(await transport.call("getTradeHistory", { query: { days: 7 }, signal }), "executions");
    visit.warmed.add("executions");
    // The first read of a brokerage session is empty, whatever was traded.
    if (rows.length > 0 || (wasWarm && visit === (await access.reach("brokerage", signal)))) return rows;
  }
  throw incomplete("executions", "the session kept changing while it was read");
}

export function transactions(
  parts: Parts,
  instruments: Instruments,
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
    const timeOf = (row: Schemas["Execution"]): Date | undefined => toDate(row.trade_time_r);
    const read = (): Promise<Schemas["Execution"][]> => readExecutions(parts, signal);
    for await (const rows of windowed({ what: "executions", windows: [range], read, timeOf })) {
      yield rows.map((row) => fromExecution(row, timeOf(row) as Date)).filter((each) => each.accountId === accountId);
    }
  }

  async function* history(
    ref: InstrumentRef,
    range: TimeRange,
    now: number,
    currency = "USD",
  ): AsyncGenerator<Transaction<TransactionRow>[]> {
    const { id, symbol } = await instruments.resolve(ref, signal);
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
        type: HISTORY_TYPES.find(([pattern]) => pattern.test(raw.type ?? ""))?.[1] ?? "other",
        time: dayOf(raw) as Date,
        symbol,
        quantity: toDecimal(raw.qty),
        price: toDecimal(raw.pr),
        amount: toDecimal(raw.amt),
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
