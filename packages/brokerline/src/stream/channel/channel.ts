import type { Context } from "../../core/context.js";
import { BrokerError, isBrokerError } from "../../core/errors.js";
import type { TlsPolicy } from "../../http/tls.js";

export const MAX_FRAME_BYTES = 16 * 1024 * 1024;
const CLOSE_GRACE_MS = 1000;
const LONGEST_QUOTATION = 500;

export interface Endpoint {
  /** `wss:` or `ws:` (or `https:`, `http:`) for a WebSocket; `tls://host:port` or `tcp://host:port` for lines. */
  readonly url: string | URL;
  /** Sent with a WebSocket's upgrade. */
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** A hub fills in this and `allowInsecure` from its client. */
  readonly tls?: TlsPolicy | undefined;
  /** Allows an unencrypted URL beyond loopback. */
  readonly allowInsecure?: boolean | undefined;
  /** A larger frame ends the connection. 16 MiB unless given. */
  readonly maxFrameBytes?: number | undefined;
}

export interface ChannelListener {
  /** One WebSocket message, or one line without its ending. Text is not checked: `toString()` mends invalid UTF-8. */
  frame(data: Buffer, binary: boolean): void;
  pong?(): void;
  /** The peer or the network ended the channel. A WebSocket's close code is the error's `brokerCode`. */
  lost(error: BrokerError): void;
}

/** An open socket that carries whole frames. It holds the process open, unless told not to. */
export interface Channel {
  /** Starts delivery. Nothing that arrived earlier is lost, and nothing is delivered from inside this call. */
  listen(listener: ChannelListener): void;
  /** Does nothing once the channel has ended. */
  send(frame: string | Uint8Array): void;
  /** Sends a WebSocket ping. False where the transport has none. */
  ping(): boolean;
  /** For a socket that stays open between calls, and must not keep an idle program from ending. */
  holdProcess(holds: boolean): void;
  /** Lets what was sent go out, and resolves when the socket is gone. The listener hears no more. */
  close(): Promise<void>;
  /** Like `close`, without waiting for the peer. */
  destroy(): Promise<void>;
}

/** Text from the broker, fit for an error. */
export function quoted(context: Context, text: string | undefined): string | undefined {
  return text ? context.secrets.redact(text).slice(0, LONGEST_QUOTATION) : undefined;
}

/** Names only the host and the cause's code, because a URL's query and the headers hold tokens. */
export function connectionError(context: Context, url: URL, cause?: unknown): BrokerError {
  if (isBrokerError(cause)) return cause;
  const why =
    cause instanceof Error ? `failed: ${(cause as NodeJS.ErrnoException).code ?? cause.message}` : "was closed";
  return new BrokerError("network", `The connection to ${url.host} ${quoted(context, why)}`, {
    broker: context.broker,
  });
}

export function frameTooLarge(limit: number): BrokerError {
  return new BrokerError("reply_too_large", `A frame was larger than ${limit} bytes`, {
    retryable: true,
    nextStep: "Subscribe to less at a time.",
  });
}

/** Bounds the wait for a peer's goodbye. In real time, since it is the network that is waited for. */
export async function withinGrace(gone: Promise<void>, destroy: () => void): Promise<void> {
  const grace = setTimeout(destroy, CLOSE_GRACE_MS);
  await gone;
  clearTimeout(grace);
}
