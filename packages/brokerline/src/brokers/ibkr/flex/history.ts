import { fillsOf } from "../../../client/fills.js";
import { checkAccountId } from "../../../core/arguments.js";
import { held } from "../../../core/clock.js";
import { BrokerError, isBrokerError, recode } from "../../../core/errors.js";
import type { Fill, Transaction } from "../../../model/account.js";
import { abs } from "../../../model/decimal.js";
import type { FillsOptions, RangeOptions } from "../../../model/options.js";
import { dayIn } from "../../../model/time.js";
import { type List, listOf } from "../../../paging/list.js";
import { isWithin, resolveRange } from "../../../paging/windows.js";
import { accountOf } from "../accounts.js";
import { toFills, toTransactions } from "../execution-mapping.js";
import { EXECUTIONS_REACH_MS, type Execution, type ExecutionRow, readExecutions } from "../executions.js";
import type { OrderParts } from "../orders/venue.js";
import { type IbkrTransactionOptions, type TransactionRow, transactions } from "../transactions.js";
import { endOfTradingDay, IBKR_ZONE, lastDayReady } from "./calendar.js";
import type { FlexOptions } from "./options.js";
import type { Past, PastCall } from "./past.js";
import type { FlexRow } from "./types.js";

type HistoryParts = OrderParts & { readonly flex: FlexOptions };
type Raw = FlexRow | ExecutionRow;

/** A correction keeps an execution's id but for its last part. */
const withoutRevision = (id: string | undefined): string | undefined => id?.replace(/(?<=\.\d\d)\.\d\d$/, "");

/** An expiry can be dated differently on the two sides, and has no price. */
function termsOf({ instrumentId, quantity = "0", price = "0", time }: Transaction): string {
  return price === "0" ? `${instrumentId}` : [instrumentId, abs(quantity), price, dayIn(time, IBKR_ZONE)].join(" ");
}

/** The executions that no statement has yet. Bookings have no execution id in a statement, so their terms decide. */
function unreported(executions: readonly Execution[], past: Past, since: Date): Execution[] {
  const idOf = ({ raw }: Transaction<FlexRow>): string | undefined => raw.ibExecID || raw.execID;
  const trades = past.transactions.filter(({ raw, price }) => price && (raw.tradePrice ?? raw.price));
  const ids = new Set(trades.map((trade) => withoutRevision(idOf(trade))));
  const booked = trades.filter((trade) => !idOf(trade) && trade.time >= since).map(termsOf);
  return executions.filter((execution) => {
    const [row] = toTransactions(execution);
    if (row.id && ids.has(withoutRevision(row.id))) return false;
    const at = booked.indexOf(termsOf(row));
    if (at >= 0) booked.splice(at, 1);
    return at < 0;
  });
}

async function readRecent(parts: HistoryParts, call: PastCall, past: Past): Promise<Execution[]> {
  const { range, now } = call;
  if (range.to <= past.until) return [];
  const since = new Date(now - EXECUTIONS_REACH_MS);
  const endEarlier = `end the range at ${past.until.toISOString()}, where the statements end.`;
  if (past.until < since && range.from < since) {
    throw new BrokerError("incomplete_list", "IBKR's statements end before its list of recent executions begins", {
      broker: "ibkr",
      nextStep: `Try again later, or ${endEarlier}`,
    });
  }
  try {
    await accountOf(parts, call.accountId, call.signal);
    const recent = { from: since, to: range.to > since ? range.to : since };
    return unreported(await readExecutions(parts, call, recent, now), past, since);
  } catch (error) {
    if (!isBrokerError(error, "network", "login_required", "session_competing")) throw error;
    throw recode(error, error.code, error.message, { nextStep: `${error.nextStep} Or ${endEarlier}` });
  }
}

async function readBoth(parts: HistoryParts, call: PastCall): Promise<[Past, Execution[]]> {
  const { readPast } = await held(parts.context.clock, import("./past.js"));
  const past = await readPast(parts, call);
  return [past, await readRecent(parts, call, past)];
}

function callOf(parts: HistoryParts, what: PastCall["what"], accountId: string, options?: RangeOptions): PastCall {
  const now = parts.context.clock.now();
  const range = resolveRange(options, now, EXECUTIONS_REACH_MS);
  return { what, accountId: checkAccountId(accountId), signal: options?.signal, now, range };
}

function inRange<Row extends { time: Date }>(rows: Row[], { range }: PastCall): Row[] {
  return rows.filter(({ time }) => isWithin(time, range)).sort((a, b) => a.time.getTime() - b.time.getTime());
}

/** The statements' transactions, then those of the executions since. */
function flexTransactions(parts: HistoryParts, accountId: string, options?: RangeOptions): List<Transaction<Raw>> {
  return listOf(async () => {
    const call = callOf(parts, "transactions", accountId, options);
    const [past, recent] = await readBoth(parts, call);
    return inRange<Transaction<Raw>>([...past.transactions, ...recent.flatMap(toTransactions)], call);
  });
}

function flexFills(parts: HistoryParts, accountId: string, options?: FillsOptions): List<Fill<Raw>> {
  return fillsOf(options, async () => {
    const call = callOf(parts, "fills", accountId, options);
    const { range, now } = call;
    // A range that needs the Web API, and that it covers, is not worth the wait for a statement.
    if (range.from.getTime() >= now - EXECUTIONS_REACH_MS && range.to > endOfTradingDay(lastDayReady(now))) {
      return (await readExecutions(parts, call, range, now)).flatMap(toFills);
    }
    const [past, recent] = await readBoth(parts, call);
    // As in the Web API's fills, the end of an option is none.
    const traded = past.fills.filter(({ assetClass, price }) => assetClass !== "option" || price !== "0");
    return inRange<Fill<Raw>>([...traded, ...recent.flatMap(toFills)], call);
  });
}

interface FlexVerbs {
  transactions(accountId: string, options?: IbkrTransactionOptions): List<Transaction<TransactionRow | FlexRow>>;
  fills(accountId: string, options?: FillsOptions): List<Fill<Raw>>;
}

/** The verbs of a client that has a Flex token. One instrument's history still comes from the Web API. */
export function flexVerbs(parts: HistoryParts): FlexVerbs {
  parts.context.secrets.keep(parts.flex.token.trim());
  return {
    transactions: (accountId, call) => (call?.instrument ? transactions : flexTransactions)(parts, accountId, call),
    fills: (accountId, call) => flexFills(parts, accountId, call),
  };
}
