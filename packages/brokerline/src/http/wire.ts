import type { Operation } from "@brokerline/runtime";
import { BrokerError } from "../core/errors.js";

export const IS_NODE = !("bun" in process.versions || "deno" in process.versions);

export interface WireRequest {
  readonly operation: Operation;
  /** Scheme, host and port. */
  readonly origin: URL;
  /** The encoded path and query. */
  readonly target: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | Uint8Array | undefined;
  readonly maxReplyBytes: number;
  /** An order's. A wire that first has to connect lets it run on, and meets it again just before the first byte. */
  readonly deadline?: { resume(): void; meet(): void } | undefined;
}

/** Names are in lower case. Only `set-cookie` is a list. */
export type ReplyHeaders = Readonly<Record<string, string | string[] | undefined>>;

export interface WireReply {
  readonly status: number;
  readonly headers: ReplyHeaders;
  /** After any content encoding is undone. */
  readonly body: Uint8Array;
}

/** One request under way. */
export interface Exchange {
  readonly reply: Promise<WireReply>;
  /** False only while it is certain that nothing has reached the broker. */
  mayHaveArrived(): boolean;
  /** Gives up, and makes `reply` reject with `reason`. */
  cancel(reason: Error): void;
}

/** Carries one request and its reply, once: no retry, no redirect, no time-out. */
export interface Wire {
  send(request: WireRequest): Exchange;
  close(): void | Promise<void>;
}

export function tooLarge(request: WireRequest): BrokerError {
  return new BrokerError("reply_too_large", `the reply is larger than ${request.maxReplyBytes} bytes`);
}
