import type { Environment } from "../../client/environment.js";
import { type BrokerOptions, invalidOption, requiredText } from "../../client/options.js";

export const EXCHANGES = ["NSE", "BSE", "MCX"] as const;
export type Exchange = (typeof EXCHANGES)[number];

const PACES = ["1s", "5s", "10s", "30s", "1m", "5m", "10m"] as const;
const CHANNELS = ["index", "index_bucket", "orderbook", "greeks", "option"] as const;
export type Channel = (typeof CHANNELS)[number];

/** Settings of the market socket. They hold for all its subscriptions. */
export interface NubraFeedOptions {
  /** Levels on each side, 1 to 20. Default: 20. */
  readonly depth?: number | undefined;
  /** The least time between a channel's updates. Default: every tick. */
  readonly intervals?: Readonly<Partial<Record<Channel, (typeof PACES)[number]>>> | undefined;
  /** Send the day's closing data instead of ticks. */
  readonly postMarket?: boolean | undefined;
}

export interface NubraOptions extends BrokerOptions {
  /** The registered mobile number: ten digits, with or without +91. */
  readonly phone: string;
  /** The registered e-mail address. A log-in with the authenticator then names this in place of `phone`. */
  readonly email?: string | undefined;
  readonly mpin: string;
  /** The authenticator's base32 secret or otpauth URI. With it, log-ins need no SMS. */
  readonly totpSecret?: string | undefined;
  /** Which code is asked of `otp`: the SMS or the authenticator's. Default: `"totp"` with `totpSecret` or without `phone`. */
  readonly login?: "phone" | "totp" | undefined;
  /** Default: one that is made at the first log-in and kept in the store. */
  readonly deviceId?: string | undefined;
  /** `"demo"` is Nubra's sandbox, UAT. Default: `"live"`. */
  readonly environment?: Environment | undefined;
  /** Where a symbol that names no exchange is looked for first. Default: `"NSE"`. */
  readonly exchange?: Exchange | undefined;
  /** Replaces the environment's origin. */
  readonly baseUrl?: string | undefined;
  /** Replaces the market socket that Nubra announces. */
  readonly streamUrl?: string | undefined;
  /** Replaces the order socket that Nubra announces. */
  readonly orderStreamUrl?: string | undefined;
  /** Which order socket to open: that of Nubra's documentation (the default) or that of its SDK. */
  readonly orderSocket?: "documented" | "sdk" | undefined;
  readonly feed?: NubraFeedOptions | undefined;
}

/** For a log-in with the authenticator alone, which needs no mobile number. */
export interface NubraEmailOptions extends Omit<NubraOptions, "phone"> {
  readonly phone?: string | undefined;
  readonly email: string;
}

type Given = NubraOptions | NubraEmailOptions;

export interface Settings extends Omit<NubraOptions, "phone"> {
  readonly phone: string | undefined;
  /** Whose session it is: the mobile number, or else the e-mail address. */
  readonly user: string;
  readonly login: "phone" | "totp";
  readonly environment: Environment;
  readonly exchange: Exchange;
}

function choice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value)) throw invalidOption("nubra", name, choices.join(" or "));
}

function checkFeed({ depth = 20, intervals = {}, postMarket }: NubraFeedOptions): void {
  if (!Number.isInteger(depth) || depth < 1 || depth > 20) throw invalidOption("nubra", "feed.depth", "from 1 to 20");
  choice("feed.postMarket", postMarket, [true, false]);
  for (const [channel, pace] of Object.entries(intervals)) {
    choice("feed.intervals", channel, CHANNELS);
    choice(`feed.intervals.${channel}`, pace, PACES);
  }
}

function phoneOf(given: unknown): string {
  const phone = /^(?:\+?91|0)?(\d{10})$/.exec(requiredText("nubra", "phone", given).replace(/[\s-]/g, ""))?.[1];
  if (phone) return phone;
  throw invalidOption("nubra", "phone", "an Indian mobile number of ten digits");
}

function emailOf(given: unknown): string {
  const email = requiredText("nubra", "email", given).trim();
  if (/^[^\s@]{1,64}@[^\s@]{1,255}$/.test(email)) return email;
  throw invalidOption("nubra", "email", "an e-mail address");
}

function identityOf(options: Given): Pick<Settings, "phone" | "email" | "user" | "login"> {
  const email = options?.email === undefined ? undefined : emailOf(options.email);
  if (email === undefined || options.phone !== undefined) {
    const phone = phoneOf(options?.phone);
    return { phone, email, user: phone, login: options.login ?? (options.totpSecret === undefined ? "phone" : "totp") };
  }
  if (options.login === "phone") throw invalidOption("nubra", "phone", "given too, for a log-in by SMS");
  return { phone: undefined, email, user: email.toLowerCase(), login: "totp" };
}

/** Checks the options, and fills in their defaults. */
export function settingsOf(options: Given): Settings {
  const identity = identityOf(options);
  const mpin = requiredText("nubra", "mpin", options.mpin).trim();
  if (!/^\d{4,8}$/.test(mpin)) throw invalidOption("nubra", "mpin", "a text of 4 to 8 digits");
  const { totpSecret, deviceId, environment = "live", exchange = "NSE" } = options;
  if (totpSecret !== undefined) requiredText("nubra", "totpSecret", totpSecret);
  if (deviceId !== undefined && !/^[!-~]{1,200}$/.test(requiredText("nubra", "deviceId", deviceId))) {
    throw invalidOption("nubra", "deviceId", "1 to 200 ASCII characters, with no space");
  }
  choice("login", options.login, ["phone", "totp"]);
  choice("exchange", exchange, EXCHANGES);
  choice("orderSocket", options.orderSocket, ["documented", "sdk"]);
  checkFeed(options.feed ?? {});
  return { ...options, ...identity, mpin, environment, exchange };
}
