import { randomUUID } from "node:crypto";
import type { RateBudget } from "../session/store.js";
import type { RedisClient } from "./redis-connection.js";

/** Each window is a sorted set of calls, scored in microseconds of the server's time. ARGV: id, then limit and span. */
const TAKE = `
local time = redis.call('TIME')
local now = time[1] * 1000000 + time[2]
local wait = 0
for i, key in ipairs(KEYS) do
  local limit, span = tonumber(ARGV[2 * i]), ARGV[2 * i + 1] * 1000
  redis.call('ZREMRANGEBYSCORE', key, '-inf', string.format('%.0f', now - span))
  local blocking = redis.call('ZRANGE', key, -limit, -limit, 'WITHSCORES')[2]
  if blocking then wait = math.max(wait, math.min(span, blocking + span - now)) end
end
if wait > 0 then return math.ceil(wait / 1000) end
for i, key in ipairs(KEYS) do
  redis.call('ZADD', key, string.format('%.0f', now), ARGV[1])
  redis.call('PEXPIRE', key, ARGV[2 * i + 1] + 1000)
end
return 0`;

export function redisBudget(redis: RedisClient, prefix: string): RateBudget {
  return {
    async take(windows) {
      if (windows.length === 0) return 0;
      // The braces put every window in one slot of a cluster, which a script needs.
      const keys = windows.map(({ key, spanMs }) => `${prefix}{rate}:${key}:${spanMs}`);
      const bounds = windows.flatMap(({ limit, spanMs }) => [Math.max(1, Math.floor(limit)), Math.ceil(spanMs)]);
      return Number(await redis.call("eval", TAKE, keys.length, ...keys, randomUUID(), ...bounds));
    },
  };
}
