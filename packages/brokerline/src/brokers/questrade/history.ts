import { stringifyJson } from "@brokerline/runtime";
import type { RangeOptions } from "../../client/broker.js";
import type { Transaction } from "../../model/account.js";
import { abs, negate, toDecimal } from "../../model/decimal.js";
import { DAY, SECOND, toDate } from "../../model/time.js";
import { type List, list } from "../../paging/list.js";
import { incomplete, rowsOf } from "../../paging/pages.js";
import { dayWindows, isWithin, resolveRange, type TimeRange, windowed } from "../../paging/windows.js";
import { sideOf } from "./orders/mapping.js";
import type { Parts, Schemas } from "./parts.js";
import { accountPath } from "./portfolio.js";
import { EASTERN, timeQuery, wireTime } from "./times.js";

/** With the midnight that ends it, such a window touches the 31 calendar days that Questrade allows. */
const WINDOW_DAYS = 30;
/** How long after its trade date an activity may be booked. It is not known by which date Questrade selects. */
const BOOKING_LAG_MS = 7 * DAY;
const TYPES: readonly (readonly [RegExp, Transaction["type"]])[] = [
  [/^trades?$|reinvest/i, "trade"],
  [/dividend/i, "dividend"],
  [/interest/i, "interest"],
  [/^fees?\b/i, "fee"],
  [/deposit|withdrawal|transfer/i, "transfer"],
];

function timeOf(value: unknown, what: string): Date {
  const time = toDate(value);
  if (!time) throw incomplete(what, "a row has no time that can be read");
  return time;
}

function fromActivity(accountId: string, raw: Schemas["Activity"]): Transaction<Schemas["Activity"]> {
  return {
    accountId,
    type: TYPES.find(([pattern]) => pattern.test(raw.type))?.[1] ?? "other",
    time: timeOf(raw.tradeDate, "activities"),
    // Questrade fills in zeros where a field does not apply.
    symbol: raw.symbol || undefined,
    quantity: toDecimal(raw.quantity || undefined),
    price: toDecimal(raw.price || undefined),
    amount: toDecimal(raw.netAmount),
    currency: raw.currency,
    description: raw.description?.replace(/\s+/g, " ").trim() || undefined,
    raw,
  };
}

export function fromExecution(accountId: string, raw: Schemas["Execution"]): Transaction<Schemas["Execution"]> {
  const quantity = toDecimal(raw.quantity);
  return {
    id: String(raw.id),
    accountId,
    type: "trade",
    time: timeOf(raw.timestamp, "executions"),
    symbol: raw.symbol,
    quantity: quantity && sideOf(raw.side) === "sell" ? negate(abs(quantity)) : quantity,
    price: toDecimal(raw.price),
    orderId: raw.orderId?.toString(),
    raw,
  };
}

function windowsUpTo(now: number, from: Date, to: number): Iterable<TimeRange> {
  return dayWindows({ from, to: new Date(Math.min(to, now + DAY)) }, WINDOW_DAYS, EASTERN);
}

/**
 * Activities have no id, and two can be alike in every field. Alike rows have the same dates, so any one reply has
 * all of them or none: a row is a double only if the reply before had it too.
 */
export function activities(
  { context, transport }: Parts,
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
      yield rows
        .filter((row) => !before.has(stringifyJson(row)))
        .map((row) => fromActivity(accountId, row))
        .filter(({ time }) => isWithin(time, range))
        .sort((a, b) => a.time.getTime() - b.time.getTime());
      before = new Set(rows.map((row) => stringifyJson(row)));
    }
  });
}

export function executions(
  { context, transport }: Parts,
  accountId: string,
  options?: RangeOptions,
): List<Transaction<Schemas["Execution"]>> {
  return list(() => {
    const [path, now] = [accountPath(accountId), context.clock.now()];
    const { from, to } = resolveRange(options, now, WINDOW_DAYS * DAY);
    return windowed({
      what: "executions",
      windows: windowsUpTo(now, from, to.getTime()),
      async read(window) {
        const reply = await transport.call("getExecutions", {
          path,
          query: timeQuery(window),
          signal: options?.signal,
        });
        return rowsOf(reply?.executions, "executions").map((row) => fromExecution(accountId, row));
      },
      timeOf: ({ time }) => time,
    });
  });
}
