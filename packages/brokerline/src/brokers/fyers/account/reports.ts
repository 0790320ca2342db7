import { BrokerError } from "../../../core/errors.js";
import type { RangeOptions } from "../../../model/options.js";
import { DAY, dayIn, startOfDay } from "../../../model/time.js";
import { type List, list } from "../../../paging/list.js";
import { pages, rowsOf } from "../../../paging/pages.js";
import { resolveRange, type TimeRange } from "../../../paging/windows.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { ZONE } from "../values.js";

export const DEFAULT_SPAN_MS = 30 * DAY;
const PAGE_SIZE = 100;

/** The row of each report. */
export interface ReportRows {
  orders: Schemas["PastOrder"];
  trades: Schemas["PastTrade"];
  charges: Schemas["Charges"];
  realisedPnl: Schemas["RealisedPnl"];
  ledger: Schemas["LedgerEntry"];
}

const OPERATIONS = {
  orders: "getOrderHistory",
  trades: "getTradeHistory",
  charges: "getCharges",
  realisedPnl: "getRealisedPnl",
  ledger: "getLedger",
} as const;

interface ReportPage {
  readonly data: readonly unknown[];
  readonly total_count?: number | undefined;
}

function paged<Row>(
  what: string,
  read: (page: { page_no: number; page_size: number }) => Promise<ReportPage>,
): AsyncGenerator<readonly Row[]> {
  return pages({
    what,
    async read({ index }) {
      const { data, total_count } = await read({ page_no: index + 1, page_size: PAGE_SIZE });
      return { rows: rowsOf(data, what) as readonly Row[], total: total_count };
    },
  });
}

/** Cuts a range at each 1 April, since reports are kept by financial year. */
export function* financialYears({ from, to }: TimeRange): Generator<TimeRange> {
  for (let start = from; start < to; ) {
    const day = dayIn(start, ZONE);
    const april = startOfDay(`${Number(day.slice(0, 4)) + (day.slice(5) < "04" ? 0 : 1)}-04-01`, ZONE);
    yield { from: start, to: april < to ? april : to };
    start = april;
  }
}

/** Every page for the Indian calendar days that a window touches. */
export function reportRows<Name extends keyof ReportRows>(
  { transport }: Parts,
  name: Name,
  window: TimeRange,
  signal: AbortSignal | undefined,
): List<ReportRows[Name]> {
  const days = { from_date: dayIn(window.from, ZONE), to_date: dayIn(window.to.getTime() - 1, ZONE) };
  const id: (typeof OPERATIONS)[keyof ReportRows] = OPERATIONS[name];
  return list(() =>
    paged<ReportRows[Name]>(name, (page) => transport.call(id, { query: { ...days, ...page }, signal })),
  );
}

export function report<Name extends keyof ReportRows>(
  parts: Parts,
  accountId: string,
  name: Name,
  options?: RangeOptions,
): List<ReportRows[Name]> {
  return list(async function* () {
    if (!Object.hasOwn(OPERATIONS, name)) {
      throw new BrokerError("invalid_argument", `A report is one of ${Object.keys(OPERATIONS).join(", ")}`);
    }
    const range = resolveRange(options, parts.context.clock.now(), DEFAULT_SPAN_MS);
    await parts.checkAccount({ accountId, signal: options?.signal });
    for (const year of financialYears(range)) yield await reportRows(parts, name, year, options?.signal).all();
  });
}

export function taxReport(
  parts: Parts,
  accountId: string,
  year: number,
  signal?: AbortSignal,
): List<Schemas["TaxPnl"]> {
  return list(async function* () {
    if (!Number.isInteger(year) || year < 2000 || year > 2200) {
      throw new BrokerError("invalid_argument", "A financial year is a number, such as 2026");
    }
    await parts.checkAccount({ accountId, signal });
    yield* paged<Schemas["TaxPnl"]>("tax rows", (page) =>
      parts.transport.call("getTaxPnl", { query: { fin_year: year, ...page }, signal }),
    );
  });
}
