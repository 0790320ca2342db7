import { BrokerError } from "../core/errors.js";
import { KeyedMutex } from "../core/mutex.js";
import type { RateBudget, SessionStore } from "../core/store.js";
import { checkOptions, orUnavailable } from "./errors.js";
import { configuredKey, KEY_OPTION_TYPES, type KeyOptions } from "./key.js";
import { withLease } from "./lease.js";
import { checkSize } from "./limits.js";
import { redisBudget } from "./redis-budget.js";
import { type RedisClient, RedisConnection, withTimeLimit } from "./redis-connection.js";
import { redisLease } from "./redis-lease.js";
import { isSealed, Sealer, unreadable } from "./sealer.js";

/** Give `url` or `client`. Values are encrypted when there is a key. */
export interface RedisStoreOptions extends KeyOptions {
  /** `redis://` or `rediss://`. Needs the package `ioredis`. */
  readonly url?: string | undefined;
  /** A client of your own, which you also close. */
  readonly client?: RedisClient | undefined;
  /** The start of every key. Default: `"brokerline:"`. */
  readonly prefix?: string | undefined;
}

export interface RedisStore extends SessionStore {
  readonly rateBudget: RateBudget;
  /** Ends the connection that the store made. An idle one does not hold the process open, so this is optional. */
  close(): Promise<void>;
}

/** Shares sessions, their locks and the brokers' rate limits between machines. */
export function redisStore(urlOrOptions: string | RedisStoreOptions): RedisStore {
  const options = typeof urlOrOptions === "string" ? { url: urlOrOptions } : urlOrOptions;
  checkOptions("redisStore", options, { url: "string", client: "object", prefix: "string", ...KEY_OPTION_TYPES });
  const { url, prefix = "brokerline:" } = options;
  const connection = url === undefined ? undefined : new RedisConnection(url);
  const given = connection ?? options.client;
  if (typeof given?.call !== "function" || (connection && options.client)) {
    throw new BrokerError("invalid_config", "redisStore needs either `url`, or an ioredis `client`");
  }
  const client = connection ?? withTimeLimit(given);
  const redis: RedisClient = { call: (...command) => orUnavailable("Redis", () => client.call(...command)) };
  const findKey = configuredKey(options);
  const sealer = new Sealer();
  const turns = new KeyedMutex();
  const keyOf = (name: string): string => `${prefix}session:${name}`;

  async function read(name: string): Promise<string | undefined> {
    const stored = await redis.call("get", keyOf(name));
    if (stored === null) return undefined;
    const [text, place] = [String(stored), `The Redis value ${keyOf(name)}`];
    if (findKey) return sealer.open(name, text, await findKey(), place);
    if (isSealed(text)) throw unreadable(place, "is encrypted, and no key is configured");
    return text;
  }

  return {
    read,
    // Both read first: a value that cannot be opened may hold someone's only token.
    async write(name, value) {
      checkSize(value);
      await read(name);
      await redis.call("set", keyOf(name), findKey ? await sealer.seal(name, value, await findKey()) : value);
    },
    async delete(name) {
      await read(name);
      await redis.call("del", keyOf(name));
    },
    withLock: (name, work, signal) =>
      turns.run(name, () => withLease(redisLease(redis, `${prefix}lock:${name}`), work, signal), signal),
    rateBudget: redisBudget(redis, prefix),
    close: async () => connection?.close(),
  };
}
