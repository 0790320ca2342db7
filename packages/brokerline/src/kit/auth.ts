import type { AuthorizationDefinition, Authorizing, Grant } from "../session/authorization/types.js";
import type { SessionRules } from "../session/strategy.js";

/** How a broker logs in. `Session` is plain JSON data, which is stored; times are epoch milliseconds. */
export interface Auth<Session> extends SessionRules<Session> {
  /**
   * Whose session it is, so that two log-ins that share a store never get each other's. It is stored in the clear: give
   * a user name, or the `digest` of a key. `undefined` is only for a log-in whose options do not tell, as by browser.
   */
  readonly user: string | undefined;
  /** A session made of tokens in the options. It is used once; after that the stored one wins, until they change. */
  readonly configured?: Session | undefined;
}

/** A log-in through the browser, by OAuth's authorization code or something like it. */
export interface BrowserLogin<Session> extends Omit<AuthorizationDefinition, "exchange"> {
  /** Exchanges the code for a session, which is then stored. */
  exchange(grant: Grant): Promise<Session>;
}

/** A client's session. Requests use it by themselves; a socket needs `current` and `invalidate`. */
export interface Sessions<Session> {
  /** A session that is believed to be alive, after a log-in or a refresh where one is due. */
  current(signal?: AbortSignal): Promise<Session>;
  /** Says that the broker refused this one. The next `current` replaces it. */
  invalidate(session: Session): void;
  /** The client's `authorize` and `beginAuthorization`. */
  browserLogin(login: BrowserLogin<Session>): Authorizing;
}
