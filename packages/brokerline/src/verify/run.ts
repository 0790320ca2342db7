import type { Broker } from "../client/broker.js";
import { throwIfAborted } from "../core/abort.js";
import type { Clock } from "../core/clock.js";
import { asBrokerError, type BrokerError, type BrokerErrorCode } from "../core/errors.js";
import { held, mismatch, unchecked, type Verdict, type VerifyCheck } from "./report.js";

/** The log-in lacks a permission, or the broker a feature. Neither contradicts an assumption. */
const OUT_OF_REACH: readonly BrokerErrorCode[] = ["forbidden", "stream_refused", "stream_evicted", "invalid_argument"];
/** Nothing further can be read, and asking again could lock the account. */
const ENDS_THE_RUN: readonly BrokerErrorCode[] = [
  "aborted",
  "closed",
  "login_required",
  "invalid_credentials",
  "login_capped",
  "human_check_required",
  "session_competing",
];

export interface VerifyProgress {
  /** The name of the check that is starting. */
  readonly check: string;
  readonly account?: number | undefined;
}

/** An error without its message, which can quote an account or a symbol. */
export function causeOf({ code, operation, status }: BrokerError): string {
  const facts = [operation, status && `HTTP ${status}`].filter(Boolean).join(", ");
  return facts ? `${code} (${facts})` : code;
}

export interface RunParts {
  readonly broker: Broker;
  readonly clock: Clock;
  readonly signal: AbortSignal | undefined;
  /** Every failure is recorded, and none is thrown. */
  readonly persists?: boolean;
  readonly checks: VerifyCheck[];
  readonly onProgress: ((progress: VerifyProgress) => void) | undefined;
  /** Hears of each failure whole, for the person at the terminal. */
  readonly onFailure: (check: string, error: BrokerError) => void;
}

/** Makes reads, and records what became of each check. */
export class Run {
  readonly broker: Broker;
  readonly clock: Clock;
  readonly call: { readonly signal: AbortSignal | undefined };
  readonly #parts: RunParts;
  readonly #account: number | undefined;

  constructor(parts: RunParts, account?: number) {
    this.#parts = parts;
    this.#account = account;
    this.broker = parts.broker;
    this.clock = parts.clock;
    this.call = { signal: parts.signal };
  }

  forAccount(place: number): Run {
    return new Run(this.#parts, place);
  }

  /** For the time that an order is working: nothing may end the run before it is cancelled, or the user is told. */
  uninterrupted(): Run {
    return new Run({ ...this.#parts, signal: undefined, persists: true }, this.#account);
  }

  async pause(ms: number): Promise<void> {
    await this.clock.sleep(ms, this.call.signal).catch(() => throwIfAborted(this.call.signal));
  }

  note(name: string, verdict: Verdict): void {
    this.#parts.checks.push({ name, ...(this.#account && { account: this.#account }), ...verdict });
  }

  /** Records the verdict of `work`, or its failure. `excused` are further codes that prove nothing. */
  async check(name: string, work: () => Promise<Verdict>, excused: readonly BrokerErrorCode[] = []): Promise<void> {
    this.#parts.onProgress?.({ check: name, account: this.#account });
    try {
      this.note(name, await work());
    } catch (thrown) {
      const error = asBrokerError(thrown, this.broker.name);
      if (ENDS_THE_RUN.includes(error.code) && !this.#parts.persists) throw error;
      this.#parts.onFailure(name, error);
      const isExcused = OUT_OF_REACH.includes(error.code) || excused.includes(error.code);
      this.note(
        name,
        isExcused ? unchecked(`Refused with ${causeOf(error)}`) : mismatch(`Failed with ${causeOf(error)}`),
      );
    }
  }

  /** The result of a verb, or `undefined` where it failed or the broker lacks it. */
  async read<Result>(name: string, verb: () => Promise<Result> | undefined): Promise<Result | undefined> {
    let result: Result | undefined;
    await this.check(name, async () => {
      result = await verb();
      return result === undefined ? unchecked("This broker does not have it") : held("It can be read");
    });
    return result;
  }
}
