import { type BrokerOptions, invalidOption, requiredText } from "../../client/options.js";

export interface SchwabOptions extends BrokerOptions {
  /** The app key from Schwab's developer portal. */
  readonly clientId: string;
  readonly clientSecret: string;
  /** The app's callback, exactly as it is registered. `authorize` needs it. */
  readonly redirectUri?: string | undefined;
  /** Adds a PKCE challenge to the log-in. Schwab does not say that it checks one. */
  readonly pkce?: boolean | undefined;
  /** From a log-in made elsewhere, used until the store has a newer one. Default: `BROKERLINE_SCHWAB_REFRESH_TOKEN`. */
  readonly refreshToken?: string | undefined;
  /** When that log-in was made. Without it the seven days count from the first use, and the warning can come late. */
  readonly refreshTokenIssuedAt?: Date | undefined;
  /** Default: `https://api.schwabapi.com`. */
  readonly baseUrl?: string | undefined;
  /** Default: the streamer that Schwab names for the user. */
  readonly streamUrl?: string | undefined;
}

export function checkSchwabOptions(options: SchwabOptions): void {
  for (const name of ["clientId", "clientSecret"] as const) requiredText("schwab", name, options?.[name]);
  const { redirectUri, pkce, refreshToken, refreshTokenIssuedAt: issuedAt } = options;
  if (refreshToken !== undefined) requiredText("schwab", "refreshToken", refreshToken);
  if (pkce !== undefined && typeof pkce !== "boolean") throw invalidOption("schwab", "pkce", "true or false");
  if (redirectUri !== undefined && !(URL.canParse(redirectUri) && /^https:/i.test(redirectUri))) {
    throw invalidOption("schwab", "redirectUri", "an https URL, such as https://127.0.0.1:8182");
  }
  if (issuedAt !== undefined && !(issuedAt instanceof Date && issuedAt.getTime() > 0)) {
    throw invalidOption("schwab", "refreshTokenIssuedAt", "a Date");
  }
}
