import type { Redis } from "ioredis";
import { BrokerError, messageOf } from "../core/errors.js";
import { loadOptional } from "./errors.js";

const TIMEOUT_MS = 5_000;

/** What the store needs of a client. An ioredis `Redis` or `Cluster` fits. */
export interface RedisClient {
  call(command: string, ...args: (string | number)[]): Promise<unknown>;
}

/** What a server says that is no longer the primary, or not yet. It has not run the command. */
const NOT_PRIMARY = /^(READONLY|MASTERDOWN|LOADING)\b|-READONLY /;

/** A user's own client may queue commands for as long as its server is away. */
export function withTimeLimit(client: RedisClient): RedisClient {
  return {
    call(...command) {
      let timer: NodeJS.Timeout;
      return new Promise((resolve, reject) => {
        timer = setTimeout(() => reject(new Error(`no answer within ${TIMEOUT_MS} ms`)), TIMEOUT_MS);
        client.call(...command).then(resolve, reject);
      }).finally(() => clearTimeout(timer));
    },
  };
}

/** Connects when a command needs it, and holds the process open only while one is under way. */
export class RedisConnection implements RedisClient {
  readonly #url: string;
  #client: Redis | undefined;
  #connecting: Promise<Redis> | undefined;
  #running = 0;

  constructor(url: string) {
    // The URL may hold a password, so it is never quoted.
    if (!/^rediss?:\/\//.test(url) || !URL.canParse(url)) {
      throw new BrokerError("invalid_config", "`url` of redisStore must be a redis:// or rediss:// URL");
    }
    this.#url = url;
  }

  /** After a fail-over, the old connection still leads to the old primary, and a new one to the new. */
  call(command: string, ...args: (string | number)[]): Promise<unknown> {
    return this.#callOnce(command, args).catch((error: unknown) => {
      if (!NOT_PRIMARY.test(messageOf(error))) throw error;
      return this.#callOnce(command, args);
    });
  }

  async #callOnce(command: string, args: readonly (string | number)[]): Promise<unknown> {
    this.#running++;
    let client: Redis | undefined;
    try {
      client = await this.#ready();
      client.stream.ref();
      return await client.call(command, ...args);
    } catch (error) {
      // Unless the server answered, the connection may be dead without knowing it.
      if (client && (error as Error).name !== "ReplyError") this.#drop(client);
      else if (client && NOT_PRIMARY.test(messageOf(error))) this.#retire(client);
      throw error;
    } finally {
      if (--this.#running === 0) this.#client?.stream.unref();
    }
  }

  async close(): Promise<void> {
    await this.#connecting?.catch(() => {});
    if (this.#client) this.#drop(this.#client);
  }

  /** Lets the other commands on it have their answers first. */
  #retire(client: Redis): void {
    if (this.#client !== client) return;
    this.#client = undefined;
    void client
      .quit()
      .catch(() => {})
      .then(() => this.#drop(client));
  }

  #drop(client: Redis): void {
    if (this.#client === client) this.#client = undefined;
    client.stream?.destroy();
  }

  async #ready(): Promise<Redis> {
    if (this.#client?.status === "ready") return this.#client;
    this.#connecting ??= this.#connect().finally(() => {
      this.#connecting = undefined;
    });
    return this.#connecting;
  }

  async #connect(): Promise<Redis> {
    const { Redis } = await loadOptional("ioredis", () => import("ioredis"));
    const client = new Redis(this.#url, {
      lazyConnect: true,
      // Its own reconnection would hold the process open, and resend writes that are out of date.
      retryStrategy: null,
      connectTimeout: TIMEOUT_MS,
      commandTimeout: TIMEOUT_MS,
      keepAlive: 30_000,
    });
    let cause: unknown;
    client.on("error", (error: unknown) => {
      cause ??= error;
    });
    await client.connect().catch((error: unknown) => {
      cause ??= error;
    });
    // A database that cannot be selected is only an event, after which the client would use database 0.
    if (cause) {
      this.#drop(client);
      throw cause;
    }
    this.#client = client;
    return client;
  }
}
