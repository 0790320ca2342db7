import type { OtpSource } from "brokerline/otp";
import type { SimulateOptions, SimulatorControls } from "../../kit/index.js";

export interface BtTradeSettings extends SimulateOptions {
  /** Which one `options` name. Both are always served, each with its own tokens. Default: `"live"`. */
  readonly environment?: "live" | "demo" | undefined;
  /** `"none"`: the password alone logs in. `"like-prefix"`: each code begins with its prefix. Default: `"random"`. */
  readonly codes?: "random" | "like-prefix" | "none" | undefined;
  /** The most rows in a page, whatever is asked for. Default: 200. */
  readonly largestPage?: number | undefined;
}

export interface BtTradeOptions {
  readonly baseUrl: string;
  readonly username: string;
  readonly password: string;
  readonly environment: "live" | "demo";
  readonly otp: OtpSource;
  readonly preferredExchanges?: readonly string[];
  readonly tls?: { readonly ca: string };
}

export interface BtTradeControls extends SimulatorControls<BtTradeOptions> {
  /** The client seems to move to another IP address: the refresh tokens issued so far get `IP diferit`. */
  changeAddress(): void;
  /** From now on, a log-in without a recaptcha value is refused. */
  demandRecaptcha(): void;
  /** The `refresh_token` of a log-in that a person made in a browser. */
  browserToken(): string;
}
