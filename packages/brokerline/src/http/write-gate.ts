import type { Operation } from "@brokerline/runtime";
import type { Context } from "../core/context.js";
import { asBrokerError, BrokerError, type BrokerErrorCode, isBrokerError, messageOf, recode } from "../core/errors.js";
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

  constructor(context: Context, trading: boolean, hook: WriteHook | undefined) {
    this.#context = context;
    this.#trading = trading;
    this.#hook = hook;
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

  async pass(request: PreparedRequest, send: () => Promise<Outcome>): Promise<Outcome> {
    this.assertOpen(request.operation.id);
    const hook = this.#hook;
    if (!hook) return send();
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
