import { BrokerError } from "../../core/errors.js";
import type { InstrumentTerms } from "../../model/market.js";
import { DAY, toDate } from "../../model/time.js";
import type { VenueCall } from "../../orders/venue.js";
import { incomplete, rowsOf } from "../../paging/pages.js";
import { type TimeRange, windowed } from "../../paging/windows.js";
import { accountOf } from "./accounts.js";
import type { Schemas } from "./api.js";
import type { Definitions } from "./market/definitions.js";
import type { Parts } from "./parts.js";
import { afterColdRead, type Selection } from "./selection.js";

export type ExecutionRow = Schemas["Execution"];
export type ExecutionParts = Parts & { readonly selection: Selection; readonly definitions: Definitions };

/** An execution, with what its row does not say. */
export interface Execution {
  readonly raw: ExecutionRow;
  readonly accountId: string;
  readonly time: Date;
  readonly terms: InstrumentTerms | undefined;
  /** The account's own. */
  readonly baseCurrency: string | undefined;
}

/** Executions are kept for today and the six days before it, so six whole days are certain. */
export const EXECUTIONS_REACH_MS = 6 * DAY;

/** `account` can be the alias. */
export const ownerOf = (row: ExecutionRow): string | undefined => row.accountCode ?? row.account;

/** Each execution once. A row can come again with its commission, and a spread is listed beside its legs. */
function distinct(rows: readonly ExecutionRow[]): ExecutionRow[] {
  const byId = new Map<unknown, ExecutionRow>();
  for (const row of rows) {
    const key = row.execution_id ?? row;
    byId.set(key, { ...byId.get(key), ...row });
  }
  const withLegs = new Set(rows.flatMap((row) => (row.sec_type === "BAG" ? [] : (row.order_id ?? []))));
  return [...byId.values()].filter((row) => row.sec_type !== "BAG" || !withLegs.has(row.order_id ?? 0));
}

async function readSelected(parts: Parts, signal: AbortSignal | undefined): Promise<ExecutionRow[]> {
  const { access, transport } = parts;
  const input = { query: { days: 7 }, signal };
  for (let tries = 0; tries < 3; tries++) {
    const visit = await access.reach("brokerage", signal);
    let rows = rowsOf(await transport.call("getTradeHistory", input), "executions");
    // The first read of a session is empty, whatever was traded, and any program on the log-in can start a session.
    if (rows.length === 0) {
      const pace = await afterColdRead(parts, signal);
      rows = rowsOf(await transport.call("getTradeHistory", { ...input, ...pace }), "executions");
    }
    if (rows.length > 0 || visit === (await access.reach("brokerage", signal))) return rows;
  }
  throw incomplete("executions", "the session kept changing while it was read");
}

/** IBKR charges for a currency trade in the account's own currency. Only such a trade needs that to be looked up. */
export async function baseCurrencyFor(
  parts: Parts,
  rows: readonly ExecutionRow[],
  { accountId, signal }: VenueCall,
): Promise<string | undefined> {
  if (!rows.some((row) => row.sec_type === "CASH")) return undefined;
  return (await accountOf(parts, accountId, signal)).currency;
}

/** An account's executions in a range, oldest first. `now` is the moment that the range was resolved at. */
export async function readExecutions(
  parts: ExecutionParts,
  call: VenueCall,
  range: TimeRange,
  now: number,
): Promise<Execution[]> {
  const { accountId, signal } = call;
  if (range.from.getTime() < now - EXECUTIONS_REACH_MS) {
    throw new BrokerError("incomplete_list", "IBKR lists a whole account's executions for the last six days only", {
      broker: "ibkr",
      retryable: false,
      nextStep: "Move `from`, or pass `instrument` to `transactions` to read the history of one instrument.",
    });
  }
  const isOwn = (row: ExecutionRow): boolean => (ownerOf(row) ?? accountId) === accountId;
  const timeOf = (row: ExecutionRow): Date | undefined => toDate(row.trade_time_r);
  const list = { what: "executions", read: () => readSelected(parts, signal), isOwn };
  const read = async (): Promise<ExecutionRow[]> => distinct((await parts.selection.list(call, list)).filter(isOwn));
  const rows: ExecutionRow[] = [];
  for await (const page of windowed({ what: "executions", windows: [range], read, timeOf })) rows.push(...page);
  const conids = rows.map(({ conid }) => conid);
  const terms = await parts.definitions.terms(conids, signal);
  const baseCurrency = await baseCurrencyFor(parts, rows, call);
  return rows.map((raw, at) => ({ raw, accountId, time: timeOf(raw) as Date, terms: terms[at], baseCurrency }));
}
