import { LEASE_MS, type Lease } from "./lease.js";
import { fateOf, newOwner } from "./owner.js";
import type { RedisClient } from "./redis-connection.js";

/** Takes or extends the lease, also from the dead owner in ARGV[3], and returns whoever has it then. */
const CLAIM = `
local owner = redis.call('GET', KEYS[1])
if owner and owner ~= ARGV[1] and owner ~= ARGV[3] then return owner end
redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
return ARGV[1]`;

const RELEASE = `if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('DEL', KEYS[1]) end`;

export function redisLease(redis: RedisClient, key: string): Lease {
  const owner = newOwner();
  let isHeld = false;
  const claim = async (dead = ""): Promise<string> =>
    String(await redis.call("eval", CLAIM, 1, key, owner, LEASE_MS, dead));
  return {
    async tryTake() {
      const holder = await claim();
      isHeld = holder === owner || (fateOf(holder) === "dead" && (await claim(holder)) === owner);
      return isHeld;
    },
    // Claiming, and not only extending, restores a lease that a restart of the server has dropped.
    renew: () => claim(),
    release: async () => isHeld && redis.call("eval", RELEASE, 1, key, owner),
  };
}
