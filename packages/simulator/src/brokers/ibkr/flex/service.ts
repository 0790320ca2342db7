import { type Kit, MINUTE, Reply, type Request, type Router, SECOND } from "../../../kit/index.js";
import { dayAfter, isWeekend, lastReportDay, noticeTime, wallTime } from "./days.js";
import { activityStatement, type Period } from "./statement.js";

const PATH = "/AccountManagement/FlexWebService";
const [TOKEN, QUERY_ID] = ["515151515151515151515151", "5151001"];
const LIMITS = [
  { key: "flex", limit: 1, seconds: 1 },
  { key: "flex", limit: 10, seconds: 60 },
];
/** IBKR does not say how many failures in a row lock a token, or for how long. */
const LOCKOUT = { failures: 10, ms: 10 * MINUTE };

const MESSAGES: Readonly<Record<number, string>> = {
  1003: "There is no statement for this period.",
  1012: "The token is past its end.",
  1013: "The token is not for this address.",
  1014: "There is no such query.",
  1015: "There is no such token.",
  1017: "There is no such reference code.",
  1018: "This token has made too many requests.",
  1019: "The statement is still being made.",
  1020: "The request is not valid.",
  1025: "This token has failed too often.",
};

export interface FlexCredentials {
  readonly token: string;
  readonly queryId: string;
  readonly baseUrl: string;
}

export interface FlexControls {
  /** The client's `flex` option. */
  readonly options: FlexCredentials;
  /** How long each statement takes to make. Default: half a second. */
  delay(ms: number): void;
  /** The next calls get these error codes, one each. `undefined` lets a call pass. */
  failNext(...codes: (number | undefined)[]): void;
  expireToken(): void;
}

function dayOf(text: string | null): string | undefined {
  const day = text?.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  return day !== text && new Date(day ?? "").toJSON()?.slice(0, 10) === day ? day : undefined;
}

/** The period that a request asks for, or the code of its refusal. The query is saved for the last 365 days. */
function periodOf({ query, time }: Request): Period | number {
  const last = lastReportDay(time);
  if (!query.has("fd") && !query.has("td")) {
    const days = Number(query.get("p") ?? 365);
    const name = query.has("p") ? "LastNCalendarDays" : "Last365CalendarDays";
    return Number.isInteger(days) && days > 0 && days <= 365
      ? { from: dayAfter(last, 1 - days), to: last, name }
      : 1020;
  }
  const [from, to] = [dayOf(query.get("fd")), dayOf(query.get("td"))];
  if (!from || !to || query.has("p") || from > to || to > dayAfter(from, 364)) return 1020;
  const first = `${Number(wallTime(time).slice(0, 4)) - 4}-01-01`;
  return from < first || to > last || isWeekend(from) || isWeekend(to) ? 1003 : { from, to, name: "" };
}

/** The Flex Web Service. It needs no log-in, and answers every failure with HTTP 200. */
export function serveFlex(kit: Kit, open: Router): FlexControls {
  const requested = new Map<string, { readonly period: Period; readonly readyAt: number }>();
  const planned: (number | undefined)[] = [];
  let [delayMs, isExpired, failures, lockedUntil] = [SECOND / 2, false, 0, Number.NEGATIVE_INFINITY];

  function notice(fields: Readonly<Record<string, string | number>>): Reply {
    const lines = Object.entries(fields).map(([name, value]) => `<${name}>${value}</${name}>\n`);
    return new Reply(
      200,
      `<FlexStatementResponse timestamp='${noticeTime(kit.clock.now())}'>\n${lines.join("")}</FlexStatementResponse>\n`,
    );
  }

  function failure(code: number): Reply {
    const isWarning = code === 1018 || code === 1019 || code === 1025;
    if (!isWarning && ++failures >= LOCKOUT.failures) [failures, lockedUntil] = [0, kit.clock.now() + LOCKOUT.ms];
    const message = MESSAGES[code] ?? "The statement cannot be made.";
    return notice({ Status: isWarning ? "Warn" : "Fail", ErrorCode: code, ErrorMessage: message });
  }

  const service = open.under(PATH, ({ query, time }) => {
    if (time < lockedUntil) throw failure(1025);

    if (query.get("v") !== "3") throw failure(1020);
    if (query.get("t") !== TOKEN) throw failure(1015);
    if (isExpired) throw failure(1012);
    const code = planned.shift();
    if (code !== undefined) throw failure(code);
  });

  // Other clients fetch at once after their request, so only requests are held to the limit of one a second.
  service.read("GET /SendRequest", (request) => {
    if (kit.limiter.take(...LIMITS) > 0) return failure(1018);

    if (request.query.get("q") !== QUERY_ID) return failure(1014);
    const period = periodOf(request);
    if (typeof period === "number") return failure(period);
    const code = String(5_151_000_001 + requested.size);
    requested.set(code, { period, readyAt: request.time + delayMs });
    failures = 0;
    return notice({ Status: "Success", ReferenceCode: code, Url: `${kit.url}${PATH}/GetStatement` });
  });

  service.read("GET /GetStatement", ({ query, time }) => {
    if (kit.limiter.take(...LIMITS.slice(1)) > 0) return failure(1018);
    const statement = requested.get(query.get("q") ?? "");
    if (!statement) return failure(1017);
    if (time >= statement.readyAt) return new Reply(200, activityStatement(kit.accounts, statement.period, time));
    return failure(1019);
  });

  return {
    options: { token: TOKEN, queryId: QUERY_ID, baseUrl: kit.url },
    delay: (ms) => {
      delayMs = ms;
    },
    failNext: (...codes) => void planned.push(...codes),
    expireToken: () => {
      isExpired = true;
    },
  };
}
