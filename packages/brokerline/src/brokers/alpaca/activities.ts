import {
  add,
  DAY,
  type Fill,
  type FillsOptions,
  fillsOf,
  isWithin,
  type List,
  listOf,
  negate,
  pages,
  type RangeOptions,
  resolveRange,
  rowsOf,
  type Transaction,
} from "../../kit/index.js";
import type { Accounts } from "./account.js";
import { isFill, timeOf, toFill, toTransaction } from "./activity-rows.js";
import { spreadsOf } from "./orders/book.js";
import type { Activity, AlpacaKit, Schemas } from "./types.js";

const PAGE_SIZE = 100;
const USUAL_SPAN_MS = 30 * DAY;
/** A fee is often made on the day after its trade, and a weekend can lie between. */
const FEE_DELAY_MS = 4 * DAY;

export interface AlpacaActivityOptions extends RangeOptions {
  /** Alpaca's codes, such as `"DIV"`. Default: all. */
  readonly types?: readonly Schemas["ActivityType"][] | undefined;
}

export interface History {
  /** Alpaca's own rows, oldest first. Without `from`: the last 30 days. */
  activities(accountId: string, options?: AlpacaActivityOptions): List<Activity>;
  transactions(accountId: string, options?: RangeOptions): List<Transaction<Activity>>;
  fills(accountId: string, options?: FillsOptions): List<Fill<Schemas["TradingActivities"]>>;
}

export function historyOf(kit: AlpacaKit, accounts: Accounts): History {
  /** Without `to`, a range has no end, so that it holds what has just happened even if Alpaca's clock is ahead. */
  function rangeOf(options: RangeOptions | undefined): { from: Date; to: Date } {
    const { from, to } = resolveRange(options, kit.clock.now(), USUAL_SPAN_MS);
    return { from, to: options?.to ?? new Date(+to + DAY) };
  }

  async function read(accountId: string, options: AlpacaActivityOptions | undefined): Promise<Activity[]> {
    const [range, { types, signal } = {}] = [rangeOf(options), options];
    await accounts.check(accountId, signal);
    // Both bounds are exclusive, and older rows have a day and no time.
    const [after, until] = [+range.from - DAY, +range.to + DAY].map((time) => new Date(time).toISOString());
    const query = {
      after,
      until,
      activity_types: types && [...types],
      direction: "asc",
      page_size: PAGE_SIZE,
    } as const;
    const found: Activity[] = [];
    const batches = pages<Activity>({
      what: "activities",
      key: ({ id }) => String(id),
      async read({ cursor: page_token }) {
        const rows = rowsOf(
          await kit.call("listActivities", { query: { ...query, page_token }, signal }),
          "activities",
        );
        return { rows, next: rows.at(-1)?.id };
      },
    });
    for await (const rows of batches) found.push(...rows);
    // Alpaca sorts by id, which puts a day's fees before its fills.
    const timed = found.map((row) => ({ row, time: timeOf(row) })).filter(({ time }) => isWithin(time, range));
    return timed.sort((a, b) => +a.time - +b.time).map(({ row }) => row);
  }

  const stands = (row: Activity): boolean => isFill(row) || row.status !== "canceled";

  async function fills(accountId: string, options?: FillsOptions): Promise<Fill<Schemas["TradingActivities"]>[]> {
    const [range, signal] = [rangeOf(options), options?.signal];
    const to = new Date(+range.to + FEE_DELAY_MS);
    const rows = (await read(accountId, { from: range.from, to, types: ["FILL", "FEE"], signal })).filter(stands);
    const fees = new Map<string | undefined, string>();
    for (const row of rows) {
      if (isFill(row) || !row.execution_id || !row.net_amount) continue;
      fees.set(row.execution_id, add(fees.get(row.execution_id) ?? "0", negate(row.net_amount)));
    }
    const found = rows
      .filter(isFill)
      .map((raw) => ({ ...toFill(accountId, raw), fee: fees.get(raw.id?.split("::")[1]) }));
    return withSpreadIds(
      found.filter(({ time }) => isWithin(time, range)),
      signal,
    );
  }

  /** A spread's fills name its legs, whose ids the caller has never seen. */
  async function withSpreadIds<Row extends Fill | Transaction>(rows: Row[], signal?: AbortSignal): Promise<Row[]> {
    const ofOptions = rows.filter(({ assetClass, orderId }) => assetClass === "option" && orderId);
    const spreads = await spreadsOf(kit, ofOptions, signal);
    return rows.map((row) => (spreads.has(row.orderId) ? { ...row, orderId: spreads.get(row.orderId) } : row));
  }

  return {
    activities: (accountId, options) => listOf(() => read(accountId, options)),
    transactions: (accountId, options) =>
      listOf(async () => {
        const rows = (await read(accountId, { ...options, types: undefined })).filter(stands);
        return withSpreadIds(
          rows.map((raw) => toTransaction(accountId, raw)),
          options?.signal,
        );
      }),
    fills: (accountId, options) => fillsOf(options, () => fills(accountId, options)),
  };
}
