import type { BrokerError } from "../../core/errors.js";

export interface WriteOptions {
  readonly signal?: AbortSignal | undefined;
  /**
   * Your name for this one write. It is stored before anything is sent, and a call that repeats it, from any process
   * that shares the store, gets the first call's outcome. It is kept for 7 days after that outcome is known.
   */
  readonly idempotencyKey?: string | undefined;
}

/** A write that was made with an idempotency key. */
export interface KeyedWrite {
  key: string;
  /** Such as `"placeOrder"`, or `"api"` for a raw write. */
  verb: string;
  /** The verb's arguments as they were given, without the signal, the key, any callbacks and any secret. */
  arguments: unknown[];
  sentAt: Date;
  /** `unknown` includes a write that is under way. `failed` took no effect, and its key may be used again. */
  state: "unknown" | "done" | "rejected" | "failed";
  /** What the verb returned. A batch that is still `unknown` has what is known of it. */
  result?: unknown;
  error?: BrokerError | undefined;
}

export interface SettleOptions {
  readonly signal?: AbortSignal | undefined;
  /** What you have found out for yourself. Without it, the write is looked for at the broker. */
  readonly as?: "done" | "failed" | undefined;
  /** With `as: "done"`: what a repeat of the call is to return, such as the order from `orders()`. */
  readonly result?: unknown;
}

/** `broker.writes`: the writes that were made with an idempotency key, by any process that shares the store. */
export interface KeyedWrites {
  /** Those whose outcome is not known, oldest first. It reads only the store. */
  unknown(): Promise<KeyedWrite[]>;
  find(key: string): Promise<KeyedWrite | undefined>;
  /** Sends nothing. The state that it returns is still `unknown` if the broker does not show the write. */
  settle(key: string, options?: SettleOptions): Promise<KeyedWrite>;
}
