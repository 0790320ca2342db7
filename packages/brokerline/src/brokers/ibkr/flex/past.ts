import { BrokerError, isBrokerError, recode } from "../../../core/errors.js";
import { addDays, startOfDay } from "../../../model/time.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { TimeRange } from "../../../paging/windows.js";
import { endOfTradingDay, firstDayKept, IBKR_ZONE, lastDayReady, type Period, periodsOf, weekday } from "./calendar.js";
import { SECTION_TITLES, type Section } from "./file/report.js";
import { accountIn, rowsIn, type Source } from "./rows/row.js";
import { isSettledDaily } from "./rows/trade-cash.js";
import { download, type FlexAccess, NOT_AVAILABLE } from "./service.js";
import { parseFile, statementOf } from "./statement.js";
import type { FlexStatement } from "./types.js";

/** A statement can leave out the holidays and the weekend at either end of its period. */
const CLOSED_DAYS = 5;

export interface Past extends Pick<FlexStatement, "fills" | "transactions"> {
  /** Every trade before this is in it. */
  readonly until: Date;
}

export interface PastCall extends VenueCall {
  readonly what: "fills" | "transactions";
  readonly range: TimeRange;
  readonly now: number;
}

/** The account's part of one statement, and the days that it says it covers. */
interface Part extends Period {
  readonly sources: Source[];
}

function incomplete(message: string, nextStep: string): BrokerError {
  return new BrokerError("incomplete_list", message, { broker: "ibkr", retryable: false, nextStep });
}

const isNotAvailable = (error: unknown): boolean => isBrokerError(error) && error.brokerCode === NOT_AVAILABLE;

/** In a download, what cannot be read is the query's fault or IBKR's, and not the caller's. */
function fromQuery<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!isBrokerError(error, "invalid_argument")) throw error;
    const { message, nextStep } = error;
    if (/query|timeZone/.test(message + nextStep)) throw recode(error, "invalid_config", message, { nextStep });
    throw recode(error, "invalid_reply", message);
  }
}

function partOf(all: Source[], asked: Period, accountId: string): Part {
  const own = all.filter(({ header }) => accountIn(header.accountId) === accountId);
  const days = own.flatMap(({ header, dates }) => [header.fromDate, header.toDate].map((day) => dates.day(day ?? "")));
  if (all.every(({ header }) => !header.accountId) || days.includes(undefined)) {
    throw new BrokerError("invalid_config", "The Flex statement does not say which account and days it covers", {
      broker: "ibkr",
      nextStep:
        'In the query\'s Delivery Configuration, choose XML, or set "Include header and trailer records?" to Yes.',
    });
  }
  if (own.length === 0) {
    throw new BrokerError(
      "not_found",
      `The Flex query has no statement of ${JSON.stringify(accountId)} from ${asked.from} to ${asked.to}`,
      {
        broker: "ibkr",
        nextStep: "Check the account's id, and that the query was made with this account selected.",
      },
    );
  }
  const [from, to] = [days.sort()[0] as string, days.at(-1) as string];
  const isOwnPeriod = from > addDays(asked.from, CLOSED_DAYS) && own.some(({ header }) => header.period);
  if (weekday(from, 1) < asked.from || weekday(to, -1) > asked.to || isOwnPeriod) {
    const message = `IBKR was asked for the statement from ${asked.from} to ${asked.to}, and gave that from ${from} to ${to}`;
    throw incomplete(message, "Check that `flex.queryId` is that of an Activity Flex Query.");
  }
  return { sources: own, from, to };
}

/** An unticked section is absent, where one without rows is empty. */
function requireSections(sources: readonly Source[], what: PastCall["what"]): void {
  const needed: Section[] = what === "fills" ? ["Trade"] : ["Trade", "CashTransaction"];
  const holdsFutures = (source: Source): boolean =>
    rowsIn(source, "Trade").some(isSettledDaily) || rowsIn(source, "OpenPosition").some(isSettledDaily);
  if (what === "transactions" && sources.some(holdsFutures)) needed.push("PriorPeriodPosition");
  const absent = needed.find((section) => !sources.some(({ sections }) => sections[section]));
  if (!absent) return;
  const title = SECTION_TITLES[absent];
  throw incomplete(
    `The Flex query has no ${title} section, so ${what} would be missing`,
    `Add ${title} to the query, which must be an Activity Flex Query.`,
  );
}

/** Reads the statements that hold a range, newest first, since the account may not have existed at its start. */
export async function readPast(access: FlexAccess, { accountId, signal, what, range, now }: PastCall): Promise<Past> {
  const { context, flex } = access;
  const firstDay = firstDayKept(now);
  if (range.from < startOfDay(addDays(firstDay, -1), IBKR_ZONE)) {
    throw incomplete(
      `IBKR keeps Flex statements from ${firstDay} on`,
      "Move `from`. Older statements that you saved can be read with `readFlexStatement`.",
    );
  }
  const read = async (period: Period): Promise<Part> => {
    const bytes = await download(access, period, signal);
    return fromQuery(() => partOf(parseFile(bytes, { timeZone: flex.timeZone }), period, accountId));
  };

  const parts: Part[] = [];
  for (const period of periodsOf(range, now).reverse()) {
    const later = parts[0];
    const startsLate = later !== undefined && later.from > addDays(period.to, CLOSED_DAYS + 1);
    const part = await read(period).catch((error: unknown) => {
      if (startsLate && (isNotAvailable(error) || isBrokerError(error, "not_found"))) return undefined;
      // The last day's statement can be late, or that day a holiday.
      const to = weekday(addDays(period.to, -1), -1);
      if (!isNotAvailable(error) || period.to !== lastDayReady(now)) throw error;
      return to < period.from ? null : read({ from: period.from, to });
    });
    if (part === undefined) break;
    if (part === null) continue;
    if (later && later.from > addDays(part.to, CLOSED_DAYS + 1)) {
      throw incomplete(
        `IBKR's statements leave out the days between ${part.to} and ${later.from}`,
        "Read the ranges before and after these days.",
      );
    }
    parts.unshift(part);
  }

  const sources = parts.flatMap((part) => part.sources);
  if (sources.length > 0) requireSections(sources, what);
  const { fills, transactions, warnings } = fromQuery(() => statementOf(sources, { withUndated: false }));
  if (what === "transactions") for (const warning of warnings) context.logger.warn(warning, { accountId });
  const lastDay = parts.at(-1)?.to;
  return { fills, transactions, until: lastDay ? endOfTradingDay(lastDay) : range.from };
}
