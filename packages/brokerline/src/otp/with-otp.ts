import { raceAbort, throwIfAborted, withAnySignal } from "../core/abort.js";
import type { Context } from "../core/context.js";
import { BrokerError, messageOf } from "../core/errors.js";
import type { ArmedOtp, Otp, OtpHints, OtpRequest, OtpSource } from "./source.js";

const DEFAULT_TIMEOUT_MS = 5 * 60_000;

type OtpContext = Pick<Context, "broker" | "clock" | "secrets"> & Partial<Pick<Context, "closing">>;

export interface OtpExpectation extends OtpHints {
  /** The longest wait for the source to arm, and then for the code. Five minutes by default. */
  readonly timeoutMs?: number;
}

/** Waits for the code. Call it once the broker has sent it, with what the broker's reply told. */
export type AwaitCode = (expected?: OtpExpectation) => Promise<string>;

export function toSource(otp: Otp): OtpSource {
  if (typeof otp === "function") {
    return { arm: async (request) => ({ wait: async (hints) => otp({ ...request, ...hints }), close: () => {} }) };
  }
  if (typeof otp?.arm === "function") return otp;
  throw new BrokerError("invalid_config", "`otp` must be a function or a source from brokerline/otp");
}

/** A source that fails to close must not undo a log-in that has succeeded, or hide why one failed. */
export async function closeQuietly(armed: ArmedOtp): Promise<void> {
  try {
    await armed.close();
  } catch {}
}

/** Arms `otp`, runs `work` (which asks the broker to send a code, and then awaits it) and closes the source. */
export async function withOtp<T>(
  context: OtpContext,
  otp: Otp | undefined,
  expected: OtpExpectation,
  work: (code: AwaitCode) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const { broker, clock, secrets } = context;
  if (otp === undefined) {
    throw new BrokerError("otp_unavailable", "This log-in needs a one-time code, and no source is configured", {
      broker,
      nextStep: "Pass `otp`: a function, or a source from brokerline/otp.",
    });
  }
  const source = toSource(otp);
  const { timeoutMs = DEFAULT_TIMEOUT_MS, ...hints } = expected;
  const done = new AbortController();

  return withAnySignal([signal, context.closing, done.signal], async (wanted) => {
    const within = async <R>(ms: number, failure: string, step: Promise<R>): Promise<R> => {
      // Until the source is armed, the broker has been asked nothing.
      const facts = { broker, details: armed ? undefined : { sent: false } };
      const expire = (): void => done.abort(new BrokerError("otp_timeout", `${failure} within ${ms / 1000} s`, facts));
      const cancel = clock.timer(ms, expire);
      try {
        return await raceAbort(step, wanted);
      } catch (error) {
        throwIfAborted(wanted);
        if (error instanceof BrokerError) throw error;
        const reason = secrets.redact(messageOf(error));
        throw new BrokerError("otp_unavailable", `The source of one-time codes failed: ${reason}`, { broker });
      } finally {
        cancel();
      }
    };

    const request: OtpRequest = { ...hints, broker, clock, signal: wanted };
    const arming = (async () => source.arm(request))();
    let armed: ArmedOtp | undefined;
    const awaitCode: AwaitCode = async ({ timeoutMs: ms = timeoutMs, ...told } = {}) => {
      const answer: unknown = await within(
        ms,
        "No one-time code came",
        arming.then((ready) => ready.wait(told)),
      );
      const code = typeof answer === "string" ? answer.trim() : "";
      if (!code) throw new BrokerError("otp_unavailable", "The source gave no code as a string", { broker });
      secrets.add(code);
      return code;
    };

    try {
      armed = await within(timeoutMs, "The source of one-time codes was not ready", arming);
      return await work(awaitCode);
    } finally {
      done.abort();
      if (armed) await closeQuietly(armed);
      else arming.then(closeQuietly, () => {});
    }
  });
}
