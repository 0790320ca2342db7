import type { RateLimits } from "@brokerline/runtime";
import type { Clock } from "../core/clock.js";
import { BrokerError } from "../core/errors.js";
import type { Logger } from "../core/logger.js";
import type { NetworkOptions } from "../core/network.js";
import type { SessionStore } from "../core/store.js";
import type { Fetch } from "../http/fetch-wire.js";
import type { TlsOptions } from "../http/tls.js";
import type { DriftReport, ValidationMode } from "../http/validation.js";
import type { WriteHook } from "../http/write-gate.js";
import type { OrderGuards } from "../orders/guards.js";
import type { Otp } from "../otp/source.js";

/** The options that every broker's factory takes. */
export interface BrokerOptions extends NetworkOptions {
  /** Where sessions are kept. Default: an encrypted file in the platform's config folder. */
  readonly store?: SessionStore | undefined;
  /** Tells apart several log-ins at one broker that share a store. */
  readonly sessionName?: string | undefined;
  /** Where one-time codes come from. */
  readonly otp?: Otp | undefined;
  /** Default false: every write, raw ones too, is refused before it is sent. */
  readonly trading?: boolean | undefined;
  readonly guards?: OrderGuards | undefined;
  /** Called before and after every write. If it throws before one, the write is not sent. */
  readonly onWrite?: WriteHook | undefined;
  /** Default: `"warn"`. */
  readonly validate?: ValidationMode | undefined;
  /** Called once for each new way in which replies differ from the description. */
  readonly onDrift?: ((report: DriftReport) => void) | undefined;
  /** Replaces the HTTP transport, as for msw. `tls` does not apply to it, and it must never send a request twice. */
  readonly fetch?: Fetch | undefined;
  readonly tls?: TlsOptions | undefined;
  /** Allows unencrypted URLs beyond loopback. */
  readonly allowInsecure?: boolean | undefined;
  readonly logger?: Logger | undefined;
  readonly clock?: Clock | undefined;
  /** For one request and its whole reply. Default: 30,000. */
  readonly timeoutMs?: number | undefined;
  /** Further attempts at a read that failed for a passing reason. Default: 3. */
  readonly retries?: number | undefined;
  /** Default: 64 MiB. */
  readonly maxReplyBytes?: number | undefined;
  /**
   * A call that a rate limit would hold back for longer than this fails with `rate_limited`, and an order that is not
   * sent within it (or 5 s, if that is more) fails with `timeout`. Default: 90,000.
   */
  readonly maxWaitMs?: number | undefined;
  /** Where lists of instruments are kept, or `false` for nowhere. Default: the platform's cache folder. */
  readonly cacheDir?: string | false | undefined;
  /** Replaces the limits of the buckets named. */
  readonly rateLimits?: RateLimits | undefined;
}

export function invalidOption(broker: string, name: string, expected: string): BrokerError {
  return new BrokerError("invalid_config", `${broker}: the option ${name} must be ${expected}`, { broker });
}

/** Returns a credential or URL that a broker cannot do without. */
export function requiredText(broker: string, name: string, value: unknown): string {
  if (typeof value !== "string" || value.trim() === "") throw invalidOption(broker, name, "a text that is not blank");
  return value;
}

const isPositive = (value: unknown): boolean => typeof value === "number" && value > 0;

/** Options often come from a file or the environment, where `"false"` is easily taken for `false`. */
export function checkOptions(broker: string, options: BrokerOptions, described: RateLimits): void {
  const check = (name: keyof BrokerOptions, holds: (value: unknown) => boolean, expected: string): void => {
    if (options[name] !== undefined && !holds(options[name])) throw invalidOption(broker, name, expected);
  };
  for (const name of ["trading", "allowInsecure"] as const) check(name, (v) => typeof v === "boolean", "true or false");
  for (const name of ["timeoutMs", "maxReplyBytes"] as const) check(name, isPositive, "a positive number");
  for (const name of ["retries", "maxWaitMs"] as const) check(name, (v) => v === 0 || isPositive(v), "zero or more");
  check("cacheDir", (v) => v === false || (typeof v === "string" && v !== ""), "a folder's path, or false");
  check("validate", (v) => v === "warn" || v === "strict" || v === "off", '"warn", "strict" or "off"');
  for (const name of ["proxy", "ipFamily", "localAddress"] as const) {
    check(name, () => options.fetch === undefined, "left out beside `fetch`, which makes its own connections");
  }
  for (const [bucket, limits] of Object.entries(options.rateLimits ?? {})) {
    if (!Object.hasOwn(described, bucket)) {
      throw invalidOption(
        broker,
        "rateLimits",
        `keyed by bucket (${Object.keys(described).join(", ")}), not ${bucket}`,
      );
    }
    const isSound = (rule: (typeof limits)[number]): boolean =>
      "limit" in rule
        ? Number.isInteger(rule.limit) && rule.limit > 0 && isPositive(rule.seconds)
        : Number.isInteger(rule.concurrent) && rule.concurrent > 0;
    if (!Array.isArray(limits) || !limits.every(isSound)) {
      throw invalidOption(
        broker,
        `rateLimits.${bucket}`,
        "a list of { limit, seconds } or { concurrent }, all positive",
      );
    }
  }
}
