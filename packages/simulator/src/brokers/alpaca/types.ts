import type { SimulateOptions, SimulatorControls } from "../../kit/index.js";

export interface AlpacaSettings extends SimulateOptions {
  /** Default: `"demo"`, a paper account. */
  readonly environment?: "live" | "demo" | undefined;
  /** Default: `"free"`, which refuses what that plan lacks. */
  readonly dataPlan?: "free" | "paid" | undefined;
  /** How `sim.options` logs in. Default: `"keys"`. */
  readonly login?: "keys" | "oauth" | undefined;
  /** Refuse an auction's orders after its cut-off, and options' market orders outside the hours. Default: `false`. */
  readonly cutoffs?: boolean | undefined;
}

export interface AlpacaClientOptions {
  readonly baseUrl: string;
  readonly environment: "live" | "demo";
  readonly cacheDir: string;
  readonly keyId?: string;
  readonly secretKey?: string;
  readonly clientId?: string;
  readonly clientSecret?: string;
  readonly redirectUri?: string;
  readonly tls?: { readonly ca: string };
}

/** Nothing expires at Alpaca, so `expireSession` does nothing. `revokeSession` ends every OAuth token. */
export interface AlpacaControls extends SimulatorControls<AlpacaClientOptions> {
  /** Plays the person at the log-in page `url`, and returns the address that the browser is sent to. */
  approve(url: string): string;
  /** Makes new keys, as a person does in the dashboard. Those in `options` stop working. */
  regenerateKeys(): { keyId: string; secretKey: string };
}
