import type { SimulateOptions, SimulatorControls } from "../../kit/index.js";

export interface TastytradeSettings extends SimulateOptions {
  /** `"demo"` is the sandbox, which has only delayed quotes, and those only through DXLink. Default: `"live"`. */
  readonly environment?: "live" | "demo" | undefined;
}

export interface TastytradeClientOptions {
  readonly baseUrl: string;
  readonly environment: "live" | "demo";
  readonly clientId: string;
  readonly clientSecret: string;
  readonly redirectUri: string;
  /** Replaced by `logIn()`. */
  refreshToken: string;
  readonly tls?: { readonly ca: string };
}

export interface TastytradeControls extends SimulatorControls<TastytradeClientOptions> {
  /** Plays the person at the consent page `url`, and returns the address that the browser is sent to. */
  approve(url: string): string;
}
