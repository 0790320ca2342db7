import type { SessionCallOptions } from "../control.js";

/** A certificate and its private key, in PEM. */
export interface CallbackCertificate {
  readonly cert: string | Uint8Array;
  readonly key: string | Uint8Array;
}

export interface AuthorizeOptions extends SessionCallOptions {
  /** Shows the broker's log-in page to the user: print the URL, or open a browser. The callback already listens. */
  open(url: string): unknown;
  /** Asks for the address at which the browser ended. It runs beside the callback, and `signal` aborts if that wins. */
  readonly paste?: ((signal: AbortSignal) => string | Promise<string>) | undefined;
  /** Whether to serve the redirect URI. Default: where it is a loopback address. */
  readonly listen?: boolean | undefined;
  /** For an `https` callback. Default: one made for this log-in, about which the browser warns. */
  readonly certificate?: CallbackCertificate | undefined;
  /** How long the user has. Default: 600,000. */
  readonly timeoutMs?: number | undefined;
}

/** A log-in that waits for the browser's redirect. */
export interface PendingAuthorization {
  /** The broker's log-in page. */
  readonly url: string;
  /** Checks the address that the browser was sent to, exchanges its code and stores the session. */
  complete(redirectedTo: string | URL, options?: SessionCallOptions): Promise<void>;
}

/** What a client has where its broker logs in through a browser. */
export interface Authorizing {
  /** The whole log-in: waits for the redirect at a loopback callback or as a pasted address, and stores the session. */
  authorize(options: AuthorizeOptions): Promise<void>;
  /** The same log-in in two steps, for a program that receives the redirect itself. It does no I/O. */
  beginAuthorization(): PendingAuthorization;
}

/** All that a broker writes about its authorization-code flow. */
export interface AuthorizationDefinition {
  /** The log-in page, without a query. */
  readonly endpoint: string;
  /** Both come from the options of these names, and may be absent until the flow is used. */
  readonly clientId: string | undefined;
  readonly redirectUri: string | undefined;
  readonly pkce?: boolean | undefined;
  /** Further parameters of the log-in page, such as `scope`. */
  readonly parameters?: Readonly<Record<string, string | undefined>> | undefined;
  /** The log-in page's whole query, where it is not OAuth's. The redirect must bring `state` back under that name. */
  readonly query?: ((state: string) => Readonly<Record<string, string>>) | undefined;
  /** The redirect's parameter that holds the code. Default: `"code"`. */
  readonly codeParameter?: string | undefined;
  /** Exchanges the code and stores the session. It gets no signal, since a code that is spent must see its reply. */
  exchange(grant: Grant): Promise<void>;
}

export interface Grant {
  readonly code: string;
  readonly redirectUri: string;
  /** Present with `pkce`. */
  readonly codeVerifier: string | undefined;
}
