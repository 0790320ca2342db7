import type { Operation } from "@brokerline/runtime";
import type { BrokerError } from "../core/errors.js";

/** A request just before it is sent. An authenticator adds credentials to it in place. */
export interface OutgoingRequest {
  readonly operation: Operation;
  /** Without a trailing slash. Replace it where the session names the host. */
  baseUrl: string;
  /** Encoded, with a leading slash. Replace it where an id in it has an alias that comes with the session. */
  path: string;
  /** Encoded, without the question mark. */
  query: string;
  /** Names are in lower case. */
  readonly headers: Record<string, string>;
  readonly body: string | Uint8Array | undefined;
}

/** How the transport gets credentials. `Session` is whatever the broker's log-in yields. */
export interface Authenticator<Session> {
  /** A session that is believed to be alive, after a log-in or a refresh where one is due. */
  current(signal?: AbortSignal, operation?: Operation): Session | Promise<Session>;
  /** Runs after pacing, so that a signature's timestamp is fresh. */
  apply(request: OutgoingRequest, session: Session): void;
  /**
   * The broker refused `session` with `session_expired`. Resolves when `current` has a better one, at once if it was
   * already replaced. The transport then repeats the request, once.
   */
  recover(session: Session, error: BrokerError, signal?: AbortSignal): Promise<void>;
}
