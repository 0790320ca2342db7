import { raceAbort } from "../core/abort.js";
import { type Clock, systemClock } from "../core/clock.js";
import { Secrets } from "../core/secrets.js";
import { demandPositive } from "./failure.js";
import type { Otp, OtpHints } from "./source.js";
import { type AwaitCode, withOtp } from "./with-otp.js";

export interface WaitOptions extends OtpHints {
  /** Asks for the code to be sent. It is called once the source is listening. */
  readonly send?: (() => unknown) | undefined;
  /** The longest wait for the source to arm, and then for the code. Five minutes by default. */
  readonly timeoutMs?: number | undefined;
  /** Who sends the code, for prompts and errors. */
  readonly service?: string | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly clock?: Clock | undefined;
}

function standAlone<T>(
  otp: Otp,
  options: Omit<WaitOptions, "send">,
  work: (code: AwaitCode) => Promise<T>,
): Promise<T> {
  const { service = "the log-in", clock = systemClock, signal, ...expected } = options;
  demandPositive("otp", { timeoutMs: expected.timeoutMs });
  return withOtp({ broker: service, clock, secrets: new Secrets() }, otp, expected, work, signal);
}

/** Gets one code for any service, broker or not: arms the source, calls `send`, waits and closes. */
export async function waitForCode(otp: Otp, { send, ...options }: WaitOptions = {}): Promise<string> {
  return standAlone(otp, options, async (code) => {
    await raceAbort(Promise.resolve(send?.()), options.signal);
    return code();
  });
}

/** Arms a source and closes it, to prove its address, credentials and folders without asking for a code. */
export async function checkSource(otp: Otp, options: Pick<WaitOptions, "signal" | "timeoutMs"> = {}): Promise<void> {
  return standAlone(otp, options, async () => {});
}
