import { type Handler, type Kit, Reply, SECOND } from "../../kit/index.js";

const LIMITS = { account: { second: 30, hour: 30_000 }, market: { second: 20, hour: 15_000 } };

/** Counts a route's calls. The headers tell only of the hourly budget, also when the other one is the reason for a 429. */
export function budgeted(
  { limiter, clock }: Kit,
  key: keyof typeof LIMITS,
  hourlyLimit: number | undefined,
): (handler: Handler) => Handler {
  const hourly = { key, limit: hourlyLimit ?? LIMITS[key].hour, seconds: 3600 };
  const headers = (): Reply["headers"] => ({
    "x-ratelimit-remaining": String(limiter.remaining(hourly)),
    "x-ratelimit-reset": String(Math.ceil((clock.now() + limiter.resetsIn(hourly)) / SECOND)),
  });
  return (handler) => async (request) => {
    const isOver = limiter.take({ key, limit: LIMITS[key].second, seconds: 1 }, hourly) > 0;
    if (isOver) return new Reply(429, { code: 1006, message: "Rate limit exceeded" }, headers());
    const counted = headers();
    return new Reply(200, await handler(request), counted);
  };
}
