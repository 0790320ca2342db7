import { stringifyJson } from "@brokerline/runtime";
import { digest } from "../../core/digest.js";
import type { Transaction } from "../../model/account.js";
import type { RangeOptions } from "../../model/options.js";
import { DAY, SECOND } from "../../model/time.js";
import { type List, list } from "../../paging/list.js";
import { rowsOf } from "../../paging/pages.js";
import { isWithin, resolveRange } from "../../paging/windows.js";
import { type ActivityRow, fromActivity } from "./activity-rows.js";
import { type Instruments, listingsById } from "./market/instruments.js";
import type { Parts } from "./parts.js";
import { accountPath } from "./portfolio.js";
import { optionTerms } from "./terms.js";
import { WINDOW_DAYS, windowsUpTo, wireTime } from "./times.js";

/** How long after its trade date an activity may be booked. It is not known by which date Questrade selects. */
const BOOKING_LAG_MS = 7 * DAY;

/** An id for each row, from the fields that a change of name leaves alone. Rows that are alike in them are counted. */
function idsFor(rows: readonly ActivityRow[]): string[] {
  const counts = new Map<string, number>();
  return rows.map(({ tradeDate, transactionDate, type, action, symbolId, quantity, price, netAmount, currency }) => {
    const key = digest(
      stringifyJson([tradeDate, transactionDate, type, action, symbolId, quantity, price, netAmount, currency]),
      16,
    );
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return `${key}-${counts.get(key)}`;
  });
}

/**
 * Activities have no id, and two can be alike in every field. Alike rows have the same dates, so any one reply has
 * all of them or none: a row is a double only if the reply before had it too.
 */
export function activities(
  { context, transport }: Parts,
  instruments: Instruments,
  accountId: string,
  options?: RangeOptions,
): List<Transaction<ActivityRow>> {
  return list(async function* () {
    const [path, now] = [accountPath(accountId), context.clock.now()];
    const range = resolveRange(options, now, WINDOW_DAYS * DAY);
    let before = new Set<string>();
    for (const { from, to } of windowsUpTo(now, range.from, range.to.getTime() + BOOKING_LAG_MS)) {
      const lastSecond = Math.max(from.getTime(), to.getTime() - SECOND);
      const query = { startTime: wireTime(from.getTime()), endTime: wireTime(lastSecond) };
      const reply = await transport.call("getActivities", { path, query, signal: options?.signal });
      const rows = rowsOf(reply?.activities, "activities");
      // Most options in a history have expired, and each unknown id can cost a call.
      const listed = rows.flatMap(({ symbol, symbolId }) => (optionTerms(symbol) ? [] : symbolId));
      const [listings, ids] = [await listingsById(instruments, listed, options?.signal), idsFor(rows)];
      yield rows
        .map((row, index) => ({ id: ids[index], ...fromActivity(accountId, row, listings.get(row.symbolId)) }))
        .filter(({ raw }) => !before.has(stringifyJson(raw)))
        .filter(({ time }) => isWithin(time, range))
        .sort((a, b) => a.time.getTime() - b.time.getTime());
      before = new Set(rows.map((row) => stringifyJson(row)));
    }
  });
}
