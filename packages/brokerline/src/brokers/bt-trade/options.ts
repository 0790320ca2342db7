import type { Environment } from "../../client/environment.js";
import { type BrokerOptions, invalidOption, requiredText } from "../../client/options.js";

export interface BtTradeOptions extends BrokerOptions {
  readonly username: string;
  /** Without it the client cannot log in, and lives on a stored session or on `refreshToken`. */
  readonly password?: string | undefined;
  /**
   * The `refresh_token` of a browser's log-in from this IP address, whole or just its `Token`. It is used once.
   * Default: `BROKERLINE_BT_TRADE_REFRESH_TOKEN`.
   */
  readonly refreshToken?: string | undefined;
  /** Default: `"live"`. */
  readonly environment?: Environment | undefined;
  /** Replaces `https://evo.bt-trade.ro`. */
  readonly baseUrl?: string | undefined;
  /** Chooses between the listings of a symbol, best first, such as `["BVB", "XETRA", "US"]`. */
  readonly preferredExchanges?: readonly string[] | undefined;
}

export function checkOwnOptions(options: BtTradeOptions): void {
  requiredText("bt-trade", "username", options?.username);
  for (const name of ["password", "refreshToken", "baseUrl"] as const) {
    if (options[name] !== undefined) requiredText("bt-trade", name, options[name]);
  }
  const { password = "", preferredExchanges = [] } = options;
  if (/\p{Surrogate}/u.test(password)) throw invalidOption("bt-trade", "password", "well-formed Unicode");

  if (!Array.isArray(preferredExchanges)) throw invalidOption("bt-trade", "preferredExchanges", "a list of names");
}
