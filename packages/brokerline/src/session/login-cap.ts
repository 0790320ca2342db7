import { scrypt } from "node:crypto";
import { promisify } from "node:util";
import type { Context } from "../core/context.js";
import { BrokerError, isBrokerError } from "../core/errors.js";
import { HOUR } from "../model/time.js";
import type { Failure, SessionRecord } from "./record.js";

const FREE_FAILURES = 3;
const FIRST_WAIT_MS = 15 * 60_000;
const LONGEST_WAIT_MS = 24 * 3_600_000;
const CODES_AN_HOUR = 10;
const FAILURES_KEPT = 20;
/** These may have reached the broker, but say nothing against the credentials, so they do not lengthen the wait. */
const OUTAGES = new Set<string | undefined>(["network", "timeout", "unavailable", "invalid_reply", "rate_limited"]);

/** Who asks: the client by itself, the user, or the user with `force`. */
export type Insistence = "automatic" | "explicit" | "forced";

/** Whether a log-in failed before the broker could judge any credentials. */
export function neverReachedBroker(error: unknown): boolean {
  if (isBrokerError(error, "tls", "otp_unavailable", "invalid_config", "missing_dependency")) return true;
  return isBrokerError(error) && (error.details?.sent === false || error.status === 502 || error.status === 503);
}

export function withFailure<Session>(record: SessionRecord<Session>, failure: Failure): SessionRecord<Session> {
  return { ...record, failures: [...record.failures, failure].slice(-FAILURES_KEPT) };
}

export function withCodeLogin<Session>(record: SessionRecord<Session>, now: number): SessionRecord<Session> {
  return { ...record, codeLogins: [...record.codeLogins, now].slice(-CODES_AN_HOUR) };
}

/** Decides from the stored failures whether credentials may be sent again. */
export class LoginCap {
  readonly #context: Context;
  readonly #salt: string;
  readonly #credentials: string;
  #fingerprint: Promise<string> | undefined;

  constructor(context: Context, key: string, credentials: readonly (string | undefined)[] = []) {
    this.#context = context;
    this.#salt = key;
    this.#credentials = JSON.stringify(credentials);
    context.secrets.keep(...credentials);
  }

  async failure(step: Failure["step"], error: unknown): Promise<Failure> {
    const code = isBrokerError(error) ? error.code : "unknown";
    return { at: this.#context.clock.now(), step, code, credentials: await this.#ownFingerprint() };
  }

  /** The error that stands in for an attempt which may not be made now. */
  async hold(record: SessionRecord<unknown>, step: Failure["step"], by: Insistence): Promise<BrokerError | undefined> {
    if (by === "forced") return undefined;
    const relevant = record.failures.filter((failure) => step === "login" || failure.step === step);
    const own = relevant.length > 0 ? await this.#ownFingerprint() : undefined;
    const failures = relevant.filter(({ credentials = own }) => credentials === own);
    return (
      (by === "automatic" ? this.#refusal(failures) : undefined) ??
      this.#tooManyFailures(failures) ??
      (step === "login" ? this.#tooManyCodes(record.codeLogins) : undefined)
    );
  }

  #refusal(failures: readonly Failure[]): BrokerError | undefined {
    const { broker } = this.#context;
    for (const { code, at } of failures.toReversed()) {
      const when = new Date(at).toISOString();
      if (code === "human_check_required") {
        return new BrokerError(code, `${broker} demanded a human check at ${when}, so no log-in was tried`, { broker });
      }
      if (code === "invalid_credentials") {
        return new BrokerError(code, `${broker} refused these credentials at ${when}, so they were not sent again`, {
          broker,
          nextStep: "Correct the credentials, or call `session.login()` to try the same ones once more.",
        });
      }
    }
    return undefined;
  }

  #tooManyFailures(failures: readonly Failure[]): BrokerError | undefined {
    const last = failures.at(-1);
    if (!last || failures.length < FREE_FAILURES) return undefined;
    const doublings = Math.max(0, failures.filter(({ code }) => !OUTAGES.has(code)).length - FREE_FAILURES);
    const until = last.at + Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS * 2 ** doublings);
    return this.#capped(until, `${failures.length} log-ins in a row failed (the last: ${last.code ?? "cut short"})`);
  }

  #tooManyCodes(times: readonly number[]): BrokerError | undefined {
    const oldest = times.at(-CODES_AN_HOUR);
    if (oldest === undefined) return undefined;
    return this.#capped(oldest + HOUR, `${CODES_AN_HOUR} log-ins took a one-time code within an hour`);
  }

  #capped(until: number, reason: string): BrokerError | undefined {
    const { broker, clock } = this.#context;
    const retryAfterMs = until - clock.now();
    // A longer wait than any we set was written by a clock that was wrong.
    if (retryAfterMs <= 0 || retryAfterMs > LONGEST_WAIT_MS + HOUR) return undefined;
    return new BrokerError("login_capped", `${reason}, so none is tried before ${new Date(until).toISOString()}`, {
      broker,
      retryAfterMs,
      nextStep: "Find out why, then wait or call `session.login({ force: true })`. Failed attempts lock accounts.",
    });
  }

  /** Slow and only 24 bits long: enough to notice a change, and of little use for finding a password. */
  #ownFingerprint(): Promise<string> {
    this.#fingerprint ??= promisify<string, string, number, Buffer>(scrypt)(this.#credentials, this.#salt, 3).then(
      (hash) => hash.toString("hex"),
    );
    return this.#fingerprint;
  }
}
