import type { OutgoingRequest } from "../http/authenticator.js";

/** What a strategy is given for one log-in. */
export interface LoginAttempt {
  /** Aborts when the client closes or the user cancels. */
  readonly signal: AbortSignal;
  /** Call it once the broker has been asked for a one-time code: from then on, any failure counts towards the cap. */
  codeRequested(): void;
  /** A value that outlives log-outs, such as a device id. It is made once, and stored before it is returned. */
  remember(name: string, create: () => string): Promise<string>;
}

/**
 * All that a broker writes about its sessions. `Session` is plain JSON data; times are epoch milliseconds.
 * `login`, `refresh` and `logout` run under the store's lock, so their requests are `anonymous` or name their `session`.
 */
export interface SessionRules<Session> {
  /** Whose session it is, where one store may hold several users'. It is part of the store key, so it is no secret. */
  readonly user?: string | undefined;
  /** False where `login` needs a person. It then runs only through `session.login()`. */
  readonly unattended?: boolean | undefined;
  /** True where `refresh` spends nothing. It may then be cut short, and may run while the store is down. */
  readonly isRefreshRepeatable?: boolean | undefined;
  /** How a person logs in: the next step of `login_required`. */
  readonly loginHelp?: string | undefined;

  apply(request: OutgoingRequest, session: Session): void;
  /** Checks a stored or imported value. */
  isSession(value: unknown): value is Session;
  /** The tokens in it. They are kept out of errors and logs, and they tell one configured session from another. */
  secrets(session: Session): readonly (string | undefined)[];
  /** When calls stop working: 0 for a session that has no access token yet, `undefined` when only a 401 will tell. */
  expiresAt(session: Session): number | undefined;
  /** When `refresh` is expected to stop working. It drives warnings and renewal; only the broker ends a log-in. */
  endsAt?(session: Session): number | undefined;

  /**
   * Throw `login_required` only when the broker says that the token is dead: any other failure keeps the token.
   * Where someone else may have said so, give that error a `retryAfterMs`, after which the token is offered again.
   * It gets no signal, since a token that may be spent must see its reply.
   */
  readonly refresh?: ((session: Session) => Promise<Session>) | undefined;
  /**
   * Throw `invalid_credentials` or `human_check_required` where trying again cannot help: neither is repeated
   * unasked. For a refused one-time code throw `rejected`, which only counts towards the cap.
   */
  readonly login?: ((attempt: LoginAttempt) => Promise<Session>) | undefined;
  readonly logout?: ((session: Session) => Promise<void>) | undefined;
}

/** The rules, with what the options add to them. */
export interface SessionStrategy<Session> extends SessionRules<Session> {
  /** Such as `"live"` or `"demo"`. With `user` and `sessionName` it makes the store key, so none is a secret. */
  readonly environment: string;
  /** The user's `sessionName` option. */
  readonly sessionName?: string | undefined;
  /** Tokens from the configuration. They are used once; after that the stored session wins, until they change. */
  readonly seed?: Session | undefined;
  /** The configured password, PIN or keys. A change in them lifts the hold that a refusal left. */
  readonly credentials?: readonly (string | undefined)[] | undefined;
  /** False where a session belongs to one connection. The store then keeps only the log-in cap. */
  readonly shared?: boolean | undefined;
}
