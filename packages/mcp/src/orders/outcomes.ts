import type { Server } from "@modelcontextprotocol/sdk/server/index.js";
import { isBrokerError } from "brokerline";
import { z } from "zod";
import { failureOf, failureSchema } from "../failure.js";
import { plain, quoted } from "../plain.js";

const MOST_KEPT = 1_000;
const NOTICE = "An earlier call was cancelled after it had gone to the broker. Do not repeat it. Tell the person this.";

export const outcomeSchema = z.object({
  profile: z.string().optional(),
  tool: z.string(),
  terms: z.unknown(),
  state: z.enum(["awaiting_approval", "sending", "done", "failed", "unknown"]),
  result: z.unknown().optional(),
  error: failureSchema.optional(),
});

export type Outcome = z.infer<typeof outcomeSchema>;

/** What became of each confirmation that was used. The protocol drops a cancelled call's answer; this keeps it. */
export class Outcomes {
  readonly #byConfirmation = new Map<string, Outcome>();
  readonly #unheard = new Set<Outcome>();
  readonly #server: Server;
  readonly #log: ((line: string) => void) | undefined;

  constructor(server: Server, log: ((line: string) => void) | undefined) {
    this.#server = server;
    this.#log = log;
  }

  find(confirmation: string): Outcome | undefined {
    return this.#byConfirmation.get(confirmation);
  }

  newestFirst(): Outcome[] {
    return [...this.#byConfirmation.values()].reverse();
  }

  /** Runs `approve`, which throws unless the write may go, then `send`, and records how that ends. */
  async follow(
    request: { confirmation: string; profile: string | undefined; tool: string; terms: object; signal: AbortSignal },
    steps: { approve(): Promise<void>; send(): Promise<object> },
  ): Promise<object> {
    const { confirmation, profile, tool, terms, signal } = request;
    const outcome: Outcome = { profile, tool, terms, state: "awaiting_approval" };
    this.#keep(confirmation, outcome);
    let isUnheard = false;
    const onCancel = (): void => {
      isUnheard = true;
      this.#unheard.add(outcome);
    };
    try {
      await steps.approve();
      signal.throwIfAborted();
      outcome.state = "sending";
      signal.addEventListener("abort", onCancel);
      const result = await steps.send();
      Object.assign(outcome, { state: "done", result: plain(result) });
      return result;
    } catch (error) {
      outcome.state = isBrokerError(error, "order_outcome_unknown") ? "unknown" : "failed";
      outcome.error = failureOf(error);
      throw error;
    } finally {
      signal.removeEventListener("abort", onCancel);
      // Neither a failed log nor a closed connection may make a sent order look unsent.
      void this.#report(outcome, isUnheard).catch(() => {});
    }
  }

  /** The cancelled calls that the assistant has not heard the end of. One that is still out is named each time. */
  takeNotices(): object[] {
    const unheard = [...this.#unheard];
    for (const outcome of unheard) if (outcome.state !== "sending") this.#unheard.delete(outcome);
    return unheard.map((outcome) => ({ notice: NOTICE, outcome }));
  }

  #keep(confirmation: string, outcome: Outcome): void {
    const [oldest = ""] = this.#byConfirmation.keys();
    if (this.#byConfirmation.size >= MOST_KEPT) this.#byConfirmation.delete(oldest);
    this.#byConfirmation.set(confirmation, outcome);
  }

  async #report(outcome: Outcome, isUnheard: boolean): Promise<void> {
    this.#log?.(quoted(outcome));
    if (isUnheard) await this.#server.sendLoggingMessage({ level: "warning", logger: "orders", data: outcome });
  }
}
