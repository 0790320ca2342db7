import { stringifyJson } from "@brokerline/runtime";
import type { Transaction } from "../../model/account.js";
import { toDecimal } from "../../model/decimal.js";
import type { RangeOptions } from "../../model/options.js";
import { DAY, SECOND } from "../../model/time.js";
import { type List, list } from "../../paging/list.js";
import { rowsOf } from "../../paging/pages.js";
import { isWithin, resolveRange } from "../../paging/windows.js";
import type { Schemas } from "./api.js";
import { type Instruments, type Listing, listingsById } from "./market/instruments.js";
import type { Parts } from "./parts.js";
import { accountPath } from "./portfolio.js";
import { timeOf, WINDOW_DAYS, windowsUpTo, wireTime } from "./times.js";

/** How long after its trade date an activity may be booked. It is not known by which date Questrade selects. */
const BOOKING_LAG_MS = 7 * DAY;
const TYPES: readonly (readonly [RegExp, Transaction["type"]])[] = [
  [/^trades?$|reinvest/i, "trade"],
  [/dividend/i, "dividend"],
  [/interest/i, "interest"],
  [/^fees?\b/i, "fee"],
  [/deposit|withdrawal|transfer/i, "transfer"],
];

/** A dividend or a reinvestment can carry the back office's code, such as `.ENB` or `H038778`, in place of a symbol. */
const hasCode = ({ symbol = "" }: Schemas["Activity"]): boolean => /^\.|^[A-Z]\d{6}$/.test(symbol);

function fromActivity(
  accountId: string,
  raw: Schemas["Activity"],
  listing: Listing | undefined,
): Transaction<Schemas["Activity"]> {
  return {
    accountId,
    type: TYPES.find(([pattern]) => pattern.test(raw.type))?.[1] ?? "other",
    time: timeOf(raw.tradeDate, "activities"),
    // Questrade fills in zeros where a field does not apply.
    symbol: listing?.symbol ?? (raw.symbol || undefined),
    quantity: toDecimal(raw.quantity || undefined),
    price: toDecimal(raw.price || undefined),
    amount: toDecimal(raw.netAmount),
    currency: raw.currency,
    description: raw.description?.replace(/\s+/g, " ").trim() || undefined,
    raw,
  };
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
): List<Transaction<Schemas["Activity"]>> {
  return list(async function* () {
    const [path, now] = [accountPath(accountId), context.clock.now()];
    const range = resolveRange(options, now, WINDOW_DAYS * DAY);
    let before = new Set<string>();
    for (const { from, to } of windowsUpTo(now, range.from, range.to.getTime() + BOOKING_LAG_MS)) {
      const lastSecond = Math.max(from.getTime(), to.getTime() - SECOND);
      const query = { startTime: wireTime(from.getTime()), endTime: wireTime(lastSecond) };
      const reply = await transport.call("getActivities", { path, query, signal: options?.signal });
      const rows = rowsOf(reply?.activities, "activities");
      const coded = rows.filter(hasCode).map(({ symbolId }) => symbolId);
      const listings = await listingsById(instruments, coded, options?.signal);
      yield rows
        .filter((row) => !before.has(stringifyJson(row)))
        .map((row) => fromActivity(accountId, row, listings.get(row.symbolId)))
        .filter(({ time }) => isWithin(time, range))
        .sort((a, b) => a.time.getTime() - b.time.getTime());
      before = new Set(rows.map((row) => stringifyJson(row)));
    }
  });
}
