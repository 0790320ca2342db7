import type { SimulateOptions, SimulatorControls } from "../../kit/index.js";

export interface ZerodhaSettings extends SimulateOptions {
  /**
   * Whether the app is a platform that Zerodha gives refresh tokens. Default: true, so that a simulation runs unattended.
   * With false it is an ordinary app, whose log-in ends at 06:00 in India.
   */
  readonly approvedPlatform?: boolean | undefined;
  /** The free plan has no quotes, candles or ticker. Default: `"paid"`. */
  readonly plan?: "free" | "paid" | undefined;
  /** Whether the client's IP address is registered, without which orders are refused. Default: true. */
  readonly whitelisted?: boolean | undefined;
  /** Whether sales of holdings need the depository's consent first. Default: false. */
  readonly needsConsent?: boolean | undefined;
  /** The app's redirect URL. Default: `http://127.0.0.1:8183/`. */
  readonly redirectUri?: string | undefined;
}

export interface ZerodhaClientOptions {
  readonly baseUrl: string;
  readonly cacheDir: string;
  readonly apiKey: string;
  readonly apiSecret: string;
  readonly redirectUri: string;
  /** There is one of these two, which `logIn()` replaces. */
  refreshToken?: string;
  accessToken?: string;
  readonly tls?: { readonly ca: string };
}

export interface ZerodhaControls extends SimulatorControls<ZerodhaClientOptions> {
  /** Plays the person at the log-in page `url`, and returns the address that the browser is sent to. */
  approve(url: string): string;
  /** Today's token, as from a log-in made elsewhere. */
  issueAccessToken(): string;
}
