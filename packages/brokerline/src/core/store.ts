import { BrokerError } from "./errors.js";

/** A number of calls allowed in any span of time, under a name that all users of the budget share. */
export interface RateWindow {
  readonly key: string;
  readonly limit: number;
  readonly spanMs: number;
}

/** A rate budget that several processes draw on. */
export interface RateBudget {
  /** Takes one call from every window and returns 0, or takes nothing and returns the milliseconds to wait. */
  take(windows: readonly RateWindow[], callId?: string): Promise<number>;
  /**
   * The call that was taken under `callId` has its reply. A broker counts calls as they arrive, so a budget that holds
   * each one's place until then, and counts its span from then, cannot be breached by delays on the way.
   */
  arrived?(windows: readonly RateWindow[], callId: string): Promise<void>;
}

/** Where sessions live between runs. Values are opaque, versioned text that holds secrets. */
export interface SessionStore {
  /** `undefined` only when nothing is stored. A value that cannot be read is an error. */
  read(key: string): Promise<string | undefined>;
  /** Resolves once the value is durable. A reader sees the old value or the new one, never a part. */
  write(key: string, value: string): Promise<void>;
  delete(key: string): Promise<void>;
  /** Runs `work` while no other user of this store, in any process, holds the lock for `key`. */
  withLock<T>(key: string, work: () => Promise<T>, signal?: AbortSignal): Promise<T>;
  /** Present where the store can also share rate limits between its users. */
  readonly rateBudget?: RateBudget;
}

export function assertStore(store: SessionStore): void {
  const missing = (["read", "write", "delete", "withLock"] as const).find(
    (name) => typeof store?.[name] !== "function",
  );
  if (missing) {
    throw new BrokerError("invalid_config", `\`store\` has no ${missing} method: pass a store, such as fileStore()`);
  }
}
