import { type BrokerOptions, invalidOption, requiredText } from "../../client/options.js";
import { PLANS, type PlanName } from "./plans.js";

export interface FyersOptions extends BrokerOptions {
  /** The app's id with its suffix, such as `QX71DEMO4K-200`. */
  readonly clientId: string;
  /** The app's secret. Either log-in needs it. */
  readonly clientSecret?: string | undefined;
  /** Exactly as registered for the app. Either log-in needs it. */
  readonly redirectUri?: string | undefined;
  /** Today's token, from a log-in made elsewhere. Default: `BROKERLINE_FYERS_ACCESS_TOKEN`. */
  readonly accessToken?: string | undefined;
  /** The id with which you log in to Fyers. With `pin`, and `totpSecret` or `otp`, the client logs in by itself. */
  readonly userId?: string | undefined;
  readonly pin?: string | undefined;
  /** The authenticator's base32 secret, or its `otpauth://` URI. */
  readonly totpSecret?: string | undefined;
  /** Picks the limits. Default: `"standard"`. */
  readonly plan?: PlanName | undefined;
  /** Replaces the origin of every Fyers host, the sockets' too. */
  readonly baseUrl?: string | undefined;
}

const TEXTS = ["clientSecret", "redirectUri", "accessToken", "userId", "pin", "totpSecret"] as const;
const UNATTENDED = ["clientSecret", "redirectUri", "userId", "pin"] as const;

export function checkFyersOptions(options: FyersOptions): void {
  if (!/^[A-Za-z\d]+-\d+$/.test(requiredText("fyers", "clientId", options?.clientId))) {
    throw invalidOption("fyers", "clientId", "the app's id with its suffix, such as QX71DEMO4K-200");
  }
  for (const name of TEXTS) if (options[name] !== undefined) requiredText("fyers", name, options[name]);
  if (!Object.hasOwn(PLANS, options.plan ?? "standard")) throw invalidOption("fyers", "plan", '"standard" or "prime"');
  if (options.accessToken !== undefined && !/^[\x21-\x7e]+$/.test(options.accessToken.trim())) {
    throw invalidOption("fyers", "accessToken", "one token, with no blanks in it");
  }
  if (options.pin === undefined && options.totpSecret === undefined) return;
  const missing = options.totpSecret === undefined && options.otp === undefined ? "totpSecret or otp" : undefined;
  const lacking = UNATTENDED.find((name) => options[name] === undefined) ?? missing;
  if (lacking) throw invalidOption("fyers", lacking, "given too, for an unattended log-in");
}
