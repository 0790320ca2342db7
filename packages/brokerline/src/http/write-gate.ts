import type { Operation } from "@brokerline/runtime";
import type { Context } from "../core/context.js";
import { asBrokerError, BrokerError, type BrokerErrorCode, isBrokerError, messageOf, recode } from "../core/errors.js";
import { Unfinished } from "../core/unfinished.js";
import { Deadline } from "./deadline.js";
import type { Outcome, PreparedRequest } from "./request.js";
import { attachWriteCall, type WriteCall, writeCallOf } from "./write-call.js";

/** One line for an audit log. A write gives `sending`, then one outcome under the same `id`. No secret is in it. */
export interface WriteRecord {
  readonly id: string;
  readonly phase: "sending" | "succeeded" | "failed" | "unknown";
  readonly time: Date;
  readonly broker: string;
  readonly operation: string;
  readonly method: string;
  /** With its query. */
  readonly path: string;
  readonly body?: string | undefined;
  readonly status?: number | undefined;
  readonly reply?: string | undefined;
  readonly errorCode?: BrokerErrorCode | undefined;
  readonly idempotencyKey?: string | undefined;
}

export type WriteHook = (record: WriteRecord) => void | Promise<void>;

/** After any of these, a request that got out may have been carried out. */
const INCONCLUSIVE: ReadonlySet<BrokerErrorCode> = new Set([
  "network",
  "timeout",
  "aborted",
  "closed",
  "unavailable",
  "invalid_reply",
  "reply_too_large",
  "unexpected",
]);

/** What a failure means for a write: the same, or that its outcome is unknown. */
export function writeError(error: BrokerError): BrokerError {
  if (!INCONCLUSIVE.has(error.code) || error.details?.sent === false) return error;
  return recode(error, "order_outcome_unknown", `The write may or may not have taken effect: ${error.message}`);
}

/** For what is thrown on the way to a write: a log-in's refusal must not pass for the broker's verdict on an order. */
export function throwAsUnsent(error: unknown): never {
  if (!isBrokerError(error, "rejected")) throw error;
  throw recode(error, "rejected", error.message, {
    nextStep: error.nextStep,
    details: { ...error.details, sent: false },
  });
}

/** Whether a hook failed over a file or a socket, such as on a full disk, and did not mean to refuse the write. */
function isSystemError(error: unknown): boolean {
  return error instanceof Error && /^E[A-Z]+$/.test(String((error as NodeJS.ErrnoException).code));
}

/** Every write passes here: the `trading` switch, the record of its idempotency key, then the audit hook. */
export class WriteGate {
  readonly #context: Context;
  readonly #trading: boolean;
  readonly #hook: WriteHook | undefined;
  readonly #maxWaitMs: number;
  readonly #unconcluded: Unfinished;

  constructor(context: Context, trading: boolean, hook: WriteHook | undefined, maxWaitMs: number) {
    this.#context = context;
    this.#trading = trading;
    this.#hook = hook;
    this.#maxWaitMs = maxWaitMs;
    this.#unconcluded = new Unfinished(context, "The client closed before the onWrite hook had taken its last record");
  }

  /** Throws unless trading is on. `what` names the verb or the operation. */
  assertOpen(what: string): void {
    if (this.#trading) return;
    const { broker } = this.#context;
    throw new BrokerError("trading_disabled", `${broker} ${what} is a write, and trading is off`, {
      broker,
      operation: what,
    });
  }

  /** Runs a verb that trades. What it has not sent within `maxWaitMs` is not sent, provided that it uses the call it is given. */
  onTime<Call extends { readonly signal?: AbortSignal | undefined }, T>(
    call: Call,
    work: (call: Call) => Promise<T>,
  ): Promise<T> {
    const writeCall = writeCallOf(call.signal);
    const keyed = writeCall?.keyed;
    if (Deadline.of(call.signal) || keyed?.sentAt !== undefined) return work(call);
    const deadline = new Deadline(this.#context, this.#maxWaitMs);
    // The wait for its key counts against the order.
    if (keyed) deadline.extend(keyed.calledAt - this.#context.clock.now());
    return deadline.run(call.signal, (signal) => {
      attachWriteCall(signal, writeCall);
      return work({ ...call, signal });
    });
  }

  async pass(
    request: PreparedRequest,
    signal: AbortSignal | undefined,
    send: () => Promise<Outcome>,
  ): Promise<Outcome> {
    this.assertOpen(request.operation.id);
    const call = writeCallOf(signal);
    if (call?.keyed) await call.keyed.beforeSend();
    return this.#hook ? this.#unconcluded.track(this.#audit(this.#hook, request, call, send)) : send();
  }

  async #audit(
    hook: WriteHook,
    request: PreparedRequest,
    call: WriteCall | undefined,
    send: () => Promise<Outcome>,
  ): Promise<Outcome> {
    const id = crypto.randomUUID();
    const recordOf = (phase: WriteRecord["phase"]): WriteRecord => ({
      ...this.#record(id, phase, request),
      ...(call?.keyed && { idempotencyKey: call.keyed.key }),
    });
    try {
      await hook(recordOf("sending"));
    } catch (cause) {
      if (!call?.isCancellation || !isSystemError(cause)) throw this.#unrecorded(request.operation, cause);
      this.#context.logger.error("A cancellation goes out without its audit record", { id, error: messageOf(cause) });
    }
    const conclude = async ({ reply, error }: Partial<Outcome>): Promise<void> => {
      const failure = error?.code === "order_outcome_unknown" ? "unknown" : "failed";
      const record = recordOf(error ? failure : "succeeded");
      const text = reply && this.#context.secrets.redact(reply.text);
      try {
        await hook({ ...record, status: reply?.status, reply: text, errorCode: error?.code });
      } catch (cause) {
        // The write has happened; failing the call now would report it as not done.
        this.#context.logger.error("The onWrite hook failed after a write", { id, error: messageOf(cause) });
      }
    };
    const outcome = await send().catch(async (error: unknown) => {
      await conclude({ error: asBrokerError(error) });
      throw error;
    });
    await conclude(outcome);
    return outcome;
  }

  #record(id: string, phase: WriteRecord["phase"], { operation, path, query, body }: PreparedRequest): WriteRecord {
    const { broker, clock, secrets } = this.#context;
    return {
      id,
      phase,
      time: new Date(clock.now()),
      broker,
      operation: operation.id,
      method: operation.method,
      path: secrets.redact(query ? `${path}?${query}` : path),
      body: body === undefined ? undefined : secrets.redact(Buffer.from(body).toString()),
    };
  }

  #unrecorded(operation: Operation, cause: unknown): BrokerError {
    return new BrokerError("order_blocked", `The onWrite hook refused ${operation.id}: ${messageOf(cause)}`, {
      broker: this.#context.broker,
      operation: operation.id,
      nextStep: "Mend the audit hook. Nothing was sent.",
      cause,
    });
  }
}
