import { invalidOption, type KitOptions } from "../../kit/index.js";

/** Give `keyId` and `secretKey`, or an OAuth app's `clientId`, `clientSecret` and `redirectUri`, or an `accessToken`. */
export interface AlpacaOptions extends KitOptions {
  readonly keyId?: string | undefined;
  readonly secretKey?: string | undefined;
  readonly clientId?: string | undefined;
  readonly clientSecret?: string | undefined;
  readonly redirectUri?: string | undefined;
  /** What a log-in by browser asks for. Default: `["trading", "data"]`. */
  readonly scope?: readonly string[] | undefined;
  /** A token from an OAuth log-in that was made elsewhere. */
  readonly accessToken?: string | undefined;
  /** `"iex"`, the default, is one exchange. `"delayed_sip"` is all of them, 15 minutes late. `"sip"` needs the paid plan. */
  readonly stockFeed?: "iex" | "delayed_sip" | "sip" | undefined;
  /** `"indicative"`, the default, has altered quotes and late trades. `"opra"` needs the paid plan. */
  readonly optionFeed?: "indicative" | "opra" | undefined;
  /** Use MessagePack on every data socket. The one for options always does. */
  readonly messagePack?: boolean | undefined;
}

const LIVE_SERVER = "https://api.alpaca.markets";
const PAPER_SERVER = "https://paper-api.alpaca.markets";

/** The description lists paper trading first, for every operation that has both. */
export const serverFor = (server: string, { environment }: AlpacaOptions): string =>
  server === PAPER_SERVER && environment !== "demo" ? LIVE_SERVER : server;

export function checkOptions({ keyId, secretKey, clientId, clientSecret, accessToken, baseUrl }: AlpacaOptions): void {
  const [first, second] = Object.entries({ keyId, clientId, accessToken }).filter(([, value]) => value !== undefined);
  if (!first) throw invalidOption("alpaca", "keyId", "given, or else clientId or accessToken");
  if (second)
    throw invalidOption("alpaca", second[0], `left out beside ${first[0]}, since each may reach another account`);
  if (keyId !== undefined && secretKey === undefined) throw invalidOption("alpaca", "secretKey", "given");
  if (clientId !== undefined && clientSecret === undefined) throw invalidOption("alpaca", "clientSecret", "given");
  // Other libraries choose paper trading by the URL, which here could contradict `environment`.
  if (baseUrl !== undefined && URL.canParse(baseUrl) && /(^|\.)alpaca\.markets\.?$/.test(new URL(baseUrl).hostname))
    throw invalidOption(
      "alpaca",
      "baseUrl",
      `left out for Alpaca's own hosts: choose paper trading with environment: "demo"`,
    );
}
