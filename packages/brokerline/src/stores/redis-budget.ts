import { randomUUID } from "node:crypto";
import type { RateBudget, RateWindow } from "../core/store.js";
import type { RedisClient } from "./redis-connection.js";

/** A call that is not reported as arrived, perhaps because its process died, counts from this long after it left. */
const LONGEST_TRANSIT_MS = 2000;

/**
 * Each window is a sorted set of calls, scored in microseconds of the server's time.
 * ARGV: id, then each window's limit and span, and last the time in transit.
 */
const TAKE = `
local time = redis.call('TIME')
local now = time[1] * 1000000 + time[2]
local wait, transit = 0, ARGV[#ARGV]
for i, key in ipairs(KEYS) do
  local limit, span = tonumber(ARGV[2 * i]), ARGV[2 * i + 1] * 1000
  redis.call('ZREMRANGEBYSCORE', key, '-inf', string.format('%.0f', now - span))
  local blocking = redis.call('ZRANGE', key, -limit, -limit, 'WITHSCORES')[2]
  if blocking then wait = math.max(wait, math.min(span, blocking + span - now)) end
end
if wait > 0 then return math.ceil(wait / 1000) end
for i, key in ipairs(KEYS) do
  redis.call('ZADD', key, string.format('%.0f', now + transit * 1000), ARGV[1])
  redis.call('PEXPIRE', key, ARGV[2 * i + 1] + transit + 1000)
end
return 0`;

/** Only ever moves a call's time back, so the key's expiry still covers it. */
const ARRIVED = `
local time = redis.call('TIME')
local now = time[1] * 1000000 + time[2]
for _, key in ipairs(KEYS) do
  if tonumber(redis.call('ZSCORE', key, ARGV[1]) or 0) > now then
    redis.call('ZADD', key, string.format('%.0f', now), ARGV[1])
  end
end`;

export function redisBudget(redis: RedisClient, prefix: string): RateBudget {
  function run(script: string, windows: readonly RateWindow[], ...values: (string | number)[]): Promise<unknown> {
    // The braces put every window in one slot of a cluster, which a script needs.
    const keys = windows.map(({ key, spanMs }) => `${prefix}{rate}:${key}:${spanMs}`);
    return redis.call("eval", script, keys.length, ...keys, ...values);
  }
  return {
    async take(windows, callId) {
      if (windows.length === 0) return 0;
      const bounds = windows.flatMap(({ limit, spanMs }) => [Math.max(1, Math.floor(limit)), Math.ceil(spanMs)]);
      return Number(await run(TAKE, windows, callId ?? randomUUID(), ...bounds, callId ? LONGEST_TRANSIT_MS : 0));
    },
    arrived: async (windows, callId) => void (await run(ARRIVED, windows, callId)),
  };
}
