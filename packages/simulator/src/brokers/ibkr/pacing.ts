import { type Guard, type Kit, type Limit, MINUTE } from "../../kit/index.js";
import { failure } from "./errors.js";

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

/** Breaking the overall limit earns the ban. Users report that an endpoint's own limit is policed more gently. */
export function pacing({ limiter, counters }: Kit): Guard {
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
    const own = ENDPOINT_LIMITS[route];
    if (own && limiter.take({ key: route, limit: own[0], seconds: own[1] }) > 0) throw tooMany;
  };
}
