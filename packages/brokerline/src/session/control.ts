import type { BrokerError } from "../core/errors.js";

/** What is known of a session. It holds no secret. */
export interface SessionStatus {
  /** `renewable`: the next call refreshes first. `logged_out`: there is no session, or it is past `endsAt`. */
  readonly state: "active" | "renewable" | "logged_out";
  /** The session's name in the store. */
  readonly key: string;
  /** When the access token expires. */
  readonly expiresAt?: Date | undefined;
  /** When a new log-in is expected to be needed, unless a refresh moves that time. */
  readonly endsAt?: Date | undefined;
  /** False while the store has refused the newest token, which then exists only in this process. */
  readonly saved: boolean;
  /** Why no log-in would be tried now. */
  readonly hold?: BrokerError | undefined;
}

export interface SessionEvents {
  /** This client renewed the access token. */
  refreshed: { readonly expiresAt: Date | undefined };
  /** This client logged in, or was given a session. */
  logged_in: { readonly expiresAt: Date | undefined };
  /** The session will need a new log-in soon. */
  expiring: { readonly endsAt: Date };
  /** The session has ended. Unless `automatic`, a person has to act. */
  login_needed: { readonly automatic: boolean; readonly error: BrokerError };
}

export interface SessionCallOptions {
  readonly signal?: AbortSignal | undefined;
}

export interface SessionLoginOptions extends SessionCallOptions {
  /** Also passes the cap on failed log-ins. Leave it to a person: failed attempts lock accounts. */
  readonly force?: boolean | undefined;
}

/** `broker.session`. Sessions look after themselves; this is for watching and moving them. */
export interface SessionControl {
  /** Reads the store, and sends nothing to the broker. */
  status(): Promise<SessionStatus>;
  /** Renews the session now, by a log-in where it cannot be refreshed. */
  refresh(options?: SessionCallOptions): Promise<void>;
  /** Logs in now, even after the credentials were refused. */
  login(options?: SessionLoginOptions): Promise<void>;
  /** The session as one line of text. It is as secret as a password. */
  export(): Promise<string>;
  /** Takes an export, as text or as the bytes of a file. */
  import(exported: string | Uint8Array): Promise<void>;
  /** Returns the function that removes the listener. */
  on<Event extends keyof SessionEvents>(event: Event, listener: (details: SessionEvents[Event]) => unknown): () => void;
}
