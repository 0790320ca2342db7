import { type BrokerOptions, invalidOption, requiredText } from "../../client/options.js";
import { sessionVariable } from "../../session/seed.js";

export interface QuestradeOptions extends BrokerOptions {
  /**
   * A manual token from the API Centre. It is used once, and after that the stored session wins until this changes.
   * Default: `BROKERLINE_QUESTRADE_REFRESH_TOKEN`.
   */
  readonly refreshToken?: string | undefined;
  /** Default: `"live"`. */
  readonly environment?: "live" | "practice" | undefined;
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

const LOGIN_HOSTS = { live: "https://login.questrade.com", practice: "https://practicelogin.questrade.com" };

export function checkQuestradeOptions(options: QuestradeOptions): void {
  const { environment = "live", scopes = [] } = options;
  if (!Object.hasOwn(LOGIN_HOSTS, environment)) throw invalidOption("questrade", "environment", '"live" or "practice"');
  if (!Array.isArray(scopes)) throw invalidOption("questrade", "scopes", "a list");
  for (const name of ["refreshToken", "clientId", "clientSecret", "redirectUri", "baseUrl", "apiUrl"] as const) {
    if (options[name] !== undefined) requiredText("questrade", name, options[name]);
  }
}

export function loginOrigin({ baseUrl, environment = "live" }: QuestradeOptions): string {
  return baseUrl?.replace(/\/+$/, "") ?? LOGIN_HOSTS[environment];
}

/** The configured token, without the white space and quotes that copying and env files bring along. */
export function configuredToken({ refreshToken, sessionName }: QuestradeOptions): string | undefined {
  // Each named session has a variable of its own, since one token cannot start two.
  const name = typeof sessionName === "string" ? sessionName : undefined;
  const given = refreshToken ?? process.env[sessionVariable("questrade", name).replace("SESSION", "REFRESH_TOKEN")];
  return given?.trim().replace(/^(["'])(.*)\1$/, "$2") || undefined;
}
