import type { BrokerError } from "../../../core/errors.js";
import type { Authenticator } from "../../../http/authenticator.js";
import type { SessionControl } from "../../../session/control.js";

/** An OAuth token and when it ends. The gateway keeps its own, so there both are absent. */
export interface Credentials {
  readonly token?: string | undefined;
  readonly expiresAt?: number | undefined;
}

/** One way to be logged in: the gateway, OAuth 1.0a or OAuth 2.0. */
export interface Door extends Authenticator<Credentials> {
  readonly control: SessionControl;
  /** The query that opens the WebSocket. */
  socketQuery(credentials: Credentials): Record<string, string>;
  /** IBKR has just accepted the credentials. */
  accepted?(): void;
  recover(credentials: Credentials, error: BrokerError, signal?: AbortSignal): Promise<void>;
  logout(signal?: AbortSignal): Promise<void>;
}
