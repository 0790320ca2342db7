import type { SimulateOptions, SimulatorControls } from "../../kit/index.js";

export type Plan = "standard" | "prime";

export interface FyersSettings extends SimulateOptions {
  /** Decides the limits. Default: `"standard"`. */
  readonly plan?: Plan | undefined;
  /** False gives an app that reads, but whose orders are refused. Default: true. */
  readonly tradingApp?: boolean | undefined;
  /** False refuses orders as coming from an address that is not whitelisted. Default: true. */
  readonly whitelisted?: boolean | undefined;
  /** Books a market order as a limit order 1% beyond the last price, as Fyers may. Default: false. */
  readonly protectsMarketOrders?: boolean | undefined;
}

export interface FyersCredentials {
  readonly baseUrl: string;
  /** A temporary folder, which `close` removes. */
  readonly cacheDir: string;
  readonly plan: Plan;
  readonly clientId: string;
  readonly clientSecret: string;
  readonly redirectUri: string;
  readonly userId: string;
  readonly pin: string;
  readonly totpSecret: string;
}

export interface FyersControls extends SimulatorControls<FyersCredentials> {
  /** Whether breaches of the minute limit have blocked the user for the day. */
  readonly blocked: boolean;
  /** A token as a log-in would give it, for clients that take one. */
  issueAccessToken(): string;
  /** Answers the next order with code 201 and no id. It reaches the book unless `lost`. */
  unacknowledgeNext(options?: { readonly lost?: boolean }): void;
  /** Sends a frame to the order sockets that subscribed to a channel. */
  notify(channel: "edis" | "pricealerts" | "login", data: object): void;
}
