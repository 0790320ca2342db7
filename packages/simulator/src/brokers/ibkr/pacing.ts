import { type Guard, type Kit, type Limit, MINUTE } from "../../kit/index.js";
import { failure } from "./errors.js";
import type { Session } from "./session.js";

const OVERALL: Limit = { key: "overall", limit: 10, seconds: 1 };
const BAN = 15 * MINUTE;

/** Calls allowed, and in how many seconds. */
const ENDPOINT_LIMITS: Readonly<Record<string, readonly [number, number]>> = {
  "POST /tickle": [1, 1],
  "GET /iserver/account/orders": [1, 5],
  "GET /iserver/account/trades": [1, 5],
  "GET /iserver/account/pnl/partitioned": [1, 5],
  "GET /portfolio/accounts": [1, 5],
  "GET /portfolio/subaccounts": [1, 5],
  "GET /sso/validate": [1, 60],
  "POST /pa/transactions": [1, 900],
  "GET /iserver/marketdata/history": [50, 60],
};

/** A read that came back cold may be repeated at once, as programs that run live do. */
export const repeatOf = (route: string): string => `may repeat ${route}`;

/** Breaking the overall limit earns the ban. Users report that an endpoint's own limit is policed more gently. */
export function pacing({ limiter, counters }: Kit, session: Session): Guard {
  const tooMany = failure(429, "Too Many Requests");
  let bannedUntil = Number.NEGATIVE_INFINITY;
  return ({ route, time }) => {
    if (time < bannedUntil) {
      counters.rateLimited++;
      throw tooMany;
    }
    if (limiter.take(OVERALL) > 0) {
      bannedUntil = time + BAN;
      throw tooMany;
    }
    if (session.brokerage?.memory.forget(repeatOf(route))) return;
    const own = ENDPOINT_LIMITS[route];
    if (own && limiter.take({ key: route, limit: own[0], seconds: own[1] }) > 0) throw tooMany;
  };
}
