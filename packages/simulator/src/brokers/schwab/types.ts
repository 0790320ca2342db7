import type { SimulateOptions, SimulatorControls } from "../../kit/index.js";

export interface SchwabSettings extends SimulateOptions {
  /** The app's registered callback. Default: `https://127.0.0.1:8182`. */
  readonly redirectUri?: string | undefined;
  /** Filled orders from before the simulation, spread over `historyDays`. Default: 0. */
  readonly pastOrders?: number | undefined;
}

export interface SchwabClientOptions {
  readonly baseUrl: string;
  readonly clientId: string;
  readonly clientSecret: string;
  readonly redirectUri: string;
  /** Replaced by `logIn()`. */
  refreshToken: string;
  refreshTokenIssuedAt: Date;
  readonly tls?: { readonly ca: string };
}

export interface SchwabControls extends SimulatorControls<SchwabClientOptions> {
  /** Plays the person at the log-in page `url`, and returns the address that the browser is sent to. */
  approve(url: string): string;
  /** Has the next order be accepted without a `Location` header. */
  omitNextLocation(): void;
  /** Logs in to the streamer from elsewhere, which evicts the open connection. */
  compete(): void;
}
