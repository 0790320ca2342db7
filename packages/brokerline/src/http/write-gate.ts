import type { Operation } from "@brokerline/runtime";
import type { Context } from "../core/context.js";
import { asBrokerError, BrokerError, type BrokerErrorCode, isBrokerError, messageOf, recode } from "../core/errors.js";
import { Deadline } from "./deadline.js";
import type { Outcome, PreparedRequest } from "./request.js";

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
}

export type WriteHook = (record: WriteRecord) => void | Promise<void>;

/** How long `close()` waits for a hook. One that itself awaits `close()` would never end. */
const HOOK_PATIENCE_MS = 30_000;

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

/** Every write passes here: the `trading` switch, then the audit hook. */
export class WriteGate {
  readonly #context: Context;
  readonly #trading: boolean;
  readonly #hook: WriteHook | undefined;
  readonly #maxWaitMs: number;
  readonly #unconcluded = new Set<Promise<unknown>>();

  constructor(context: Context, trading: boolean, hook: WriteHook | undefined, maxWaitMs: number) {
    this.#context = context;
    this.#trading = trading;
    this.#hook = hook;
    this.#maxWaitMs = maxWaitMs;
    context.onClose(() => this.#awaitRecords());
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
    if (Deadline.of(call.signal)) return work(call);
    return new Deadline(this.#context, this.#maxWaitMs).run(call.signal, (signal) => work({ ...call, signal }));
  }

  async pass(request: PreparedRequest, send: () => Promise<Outcome>): Promise<Outcome> {
    this.assertOpen(request.operation.id);
    if (!this.#hook) return send();
    const audited = this.#audit(this.#hook, request, send);
    this.#unconcluded.add(audited);
    return audited.finally(() => this.#unconcluded.delete(audited));
  }

  #awaitRecords(): Promise<void> | undefined {
    if (this.#unconcluded.size === 0) return undefined;
    const { clock, logger } = this.#context;
    return new Promise((resolve) => {
      const cancel = clock.timer(HOOK_PATIENCE_MS, () => {
        logger.error("The client closed before the onWrite hook had taken its last record");
        resolve();
      });
      void Promise.allSettled(this.#unconcluded).then(cancel).then(resolve);
    });
  }

  async #audit(hook: WriteHook, request: PreparedRequest, send: () => Promise<Outcome>): Promise<Outcome> {
    const id = crypto.randomUUID();
    try {
      await hook(this.#record(id, "sending", request));
    } catch (cause) {
      throw this.#unrecorded(request.operation, cause);
    }
    const conclude = async ({ reply, error }: Partial<Outcome>): Promise<void> => {
      const failure = error?.code === "order_outcome_unknown" ? "unknown" : "failed";
      const record = this.#record(id, error ? failure : "succeeded", request);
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
