import type { OtpSource } from "brokerline/otp";
import type { SimulateOptions, SimulatorControls } from "../../kit/index.js";

export interface NubraSettings extends SimulateOptions {
  /** How `options` logs in. With `"totp"` the account is enrolled already. Default: `"phone"`. */
  readonly login?: "phone" | "totp" | undefined;
  /** The form in which an authenticator code with a leading zero is taken. Default: `"number"`. */
  readonly leadingZero?: "number" | "string" | undefined;
  /** The names of a holding's or position's quantities and price. Default: `"live"`. */
  readonly spelling?: "live" | "documented" | undefined;
  /** Pads NSE's master to this many rows. The real one has about 75,000. Realistic default: 1,000. */
  readonly masterRows?: number | undefined;
  /** How long NSE's master takes to arrive. Default: 0. Realistic default: 42,000, unless `time` is `"real"`. */
  readonly masterDelayMs?: number | undefined;
  /** How long a new order stays out of the book. Default: 1,000. */
  readonly bookLagMs?: number | undefined;
  /** How long the book shows an order as it was before a change, a fill or a cancellation. Default: 0; realistic: 1,500. */
  readonly changeLagMs?: number | undefined;
  /** How long after a change a cancellation is refused. Default: 0; realistic: 5,000. */
  readonly cancelHoldMs?: number | undefined;
  /** Depth frames carry no `ref_id`, as happens live. */
  readonly omitRefIds?: boolean | undefined;
}

export interface NubraOptions {
  readonly baseUrl: string;
  /** A temporary folder, which `close` removes. */
  readonly cacheDir: string;
  readonly phone: string;
  readonly mpin: string;
  readonly otp: OtpSource;
  readonly totpSecret?: string;
  readonly tls?: { readonly ca: string };
}

export interface NubraControls extends SimulatorControls<NubraOptions> {
  /** The account's e-mail address, for the `email` option. */
  readonly email: string;
  /** The authenticator secret, while TOTP is switched on. */
  readonly totpSecret: string | undefined;
  /** The next order is acknowledged, and then shows as rejected. */
  rejectLater(reason: string): void;
}
