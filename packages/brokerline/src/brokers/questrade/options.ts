import type { Environment } from "../../client/environment.js";
import { type BrokerOptions, invalidOption, requiredText } from "../../client/options.js";

export interface QuestradeOptions extends BrokerOptions {
  /**
   * A manual token from the API Centre. It is used once, and after that the stored session wins until this changes.
   * Default: `BROKERLINE_QUESTRADE_REFRESH_TOKEN`.
   */
  readonly refreshToken?: string | undefined;
  /** `"demo"` is a practice account. Default: `"live"`. */
  readonly environment?: Environment | undefined;
  /** A partner app's consumer key, for `authorize()`. */
  readonly clientId?: string | undefined;
  readonly clientSecret?: string | undefined;
  /** The callback URL that is registered for the app. */
  readonly redirectUri?: string | undefined;
  /** What `authorize()` asks for. Default: the app's own scopes. */
  readonly scopes?: readonly ("read_acc" | "read_md" | "trade")[] | undefined;
  /** Replaces the log-in host. Its token replies may then name an API server on that same host. */
  readonly baseUrl?: string | undefined;
  /** Replaces the API server that token replies name. */
  readonly apiUrl?: string | undefined;
}

const LOGIN_HOSTS = { live: "https://login.questrade.com", demo: "https://practicelogin.questrade.com" };

export function checkQuestradeOptions(options: QuestradeOptions): void {
  const { environment = "live", scopes = [] } = options;
  if (!Object.hasOwn(LOGIN_HOSTS, environment)) throw invalidOption("questrade", "environment", '"live" or "demo"');
  if (!Array.isArray(scopes)) throw invalidOption("questrade", "scopes", "a list");
  for (const name of ["refreshToken", "clientId", "clientSecret", "redirectUri", "baseUrl", "apiUrl"] as const) {
    if (options[name] !== undefined) requiredText("questrade", name, options[name]);
  }
}

export function loginOrigin({ baseUrl, environment = "live" }: QuestradeOptions): string {
  return baseUrl?.replace(/\/+$/, "") ?? LOGIN_HOSTS[environment];
}
