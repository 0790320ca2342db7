import type { SimulateOptions, SimulatorControls } from "../../kit/index.js";

export interface QuestradeSettings extends SimulateOptions {
  /** A personal app is refused every order call. Default: `"partner"`. */
  readonly app?: "partner" | "personal" | undefined;
  /** Default true: each token reply names another port, and its access token works only there. */
  readonly movingHost?: boolean | undefined;
  /** Spells `api_server`. Default: the origin and a slash. */
  readonly apiServer?: ((origin: string) => string) | undefined;
  /** The life of an access token. Default: 1800. */
  readonly accessSeconds?: number | undefined;
  /** The calls that each of the two budgets allows in an hour. Default: Questrade's 30,000 and 15,000. */
  readonly hourlyLimit?: number | undefined;
}

export interface QuestradeOptions {
  readonly baseUrl: string;
  /** The manual token. It works once, and `logIn()` puts a new one here. */
  refreshToken: string;
  readonly clientId: string;
  readonly redirectUri: string;
  readonly tls?: { readonly ca: string };
}

export interface QuestradeControls extends SimulatorControls<QuestradeOptions> {
  /** Whether a refresh token would be accepted. Asking does not spend it. */
  isUnspent(refreshToken: string): boolean;
  /** The real-time allowance is used up: from now on quotes are marked as delayed. */
  delayQuotes(): void;
}
