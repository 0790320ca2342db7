import { messageOf } from "@brokerline/runtime/internal";
import { BrokerError, isBrokerError } from "brokerline";
import { Refusal } from "../errors.js";
import { errorReply, type Reply, withHeaders } from "../http/reply.js";
import type { Settings } from "../options.js";
import type { KeyRecord, KeyStore } from "../store/store.js";

const COPY_KEPT_MS = 24 * 3_600_000;
const REPLAYED = { "idempotent-replayed": "true" };

export interface KeyedRequest {
  readonly key: string;
  readonly fingerprint: string;
  readonly isCancellation: boolean;
  /** Calls the facade with the key. */
  write(): Promise<Reply>;
}

function encode({ status, headers, body }: Reply): string {
  return JSON.stringify({ status, headers, body: body?.toString("base64") });
}

function decode(text: string): Reply {
  const { body, ...rest } = JSON.parse(text) as Omit<Reply, "body"> & { body?: string };
  return { ...rest, body: Buffer.from(body ?? "", "base64") };
}

function unknownOutcome(why: string): Reply {
  return errorReply(new BrokerError("order_outcome_unknown", `The request has no known outcome: ${why}`));
}

function reused(): BrokerError {
  return new BrokerError("idempotency_key_reused", "This Idempotency-Key was used for another request");
}

/**
 * The facade's idempotency keys send each write once, and look for one that was lost. This keeps a copy of the replies,
 * for the keys that the facade does not have: those in an older history, and those of a session store that is lost at a
 * restart while the history stays, as in a container.
 */
export class Ledger {
  readonly #copies: KeyStore;
  readonly #settings: Settings;
  readonly #running = new Map<string, { fingerprint: string; reply: Promise<Reply> }>();

  constructor(settings: Settings, copies: KeyStore) {
    this.#settings = settings;
    this.#copies = copies;
  }

  async once(request: KeyedRequest): Promise<Reply> {
    const { key, fingerprint } = request;
    const running = this.#running.get(key);
    if (running && running.fingerprint !== fingerprint) throw reused();
    if (running) return withHeaders(await running.reply, REPLAYED);
    const reply = this.#answer(request).finally(() => this.#running.delete(key));
    this.#running.set(key, { fingerprint, reply });
    return reply;
  }

  sweep(): void {
    this.#copies.prune(this.#settings.clock.now() - COPY_KEPT_MS);
  }

  async #answer(request: KeyedRequest): Promise<Reply> {
    const { key, fingerprint, isCancellation } = request;
    const copy = this.#unlessCancelling(request, () => this.#copies.get(key));
    const copied = copy?.reply === undefined ? undefined : decode(copy.reply);
    const isSettled = copied !== undefined && copied.status !== 409;
    // A cancellation does not wait for the session store, and is asked for again if its outcome is not known.
    const known = isSettled || isCancellation ? undefined : await this.#settings.broker.writes?.find(key);
    if (copy && !known) {
      if (copy.fingerprint !== fingerprint) throw reused();
      if (isSettled || !isCancellation)
        return withHeaders(copied ?? unknownOutcome("the sidecar stopped while it was under way"), REPLAYED);
    }
    const claim = { fingerprint, time: this.#settings.clock.now() };
    const isRepeat = known !== undefined && known.state !== "failed";
    if (!isRepeat) this.#unlessCancelling(request, () => this.#claim(key, claim));
    const { reply, isFinal } = await request.write().then(
      // A 429 is a broker's own reply to a raw write that it did not look at.
      (reply) => ({ reply, isFinal: reply.status !== 429 }),
      (error: unknown) => this.#judge(error),
    );
    try {
      if (isFinal) this.#copies.set(key, { ...claim, reply: encode(reply) });
      else if (!isRepeat) this.#copies.delete(key);
    } catch (error) {
      this.#settings.logger?.error("An idempotency key's outcome could not be stored", { error: messageOf(error) });
    }
    return isRepeat && isFinal ? withHeaders(reply, REPLAYED) : reply;
  }

  /** No trouble with the copies stops a cancellation. */
  #unlessCancelling<T>({ isCancellation }: KeyedRequest, step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (isCancellation) return undefined;
      if (error instanceof Refusal) throw error;
      throw new Refusal("history_unavailable", `The key could not be stored, so nothing was sent: ${messageOf(error)}`);
    }
  }

  #claim(key: string, claim: KeyRecord): void {
    const { keys } = this.#settings.limits;
    if (this.#copies.count() >= keys) throw new Refusal("busy", `${keys} idempotency keys are kept already`);
    this.#copies.set(key, claim);
  }

  /** The facade reports a write that may have happened as `order_outcome_unknown`, so its other errors free the key. */
  #judge(error: unknown): { reply: Reply; isFinal: boolean } {
    if (isBrokerError(error) && error.code !== "unexpected") {
      return { reply: errorReply(error), isFinal: isBrokerError(error, "order_outcome_unknown", "order_rejected") };
    }
    this.#settings.logger?.error("A write failed unexpectedly", { error: messageOf(error) });
    return { reply: unknownOutcome("the sidecar failed while it was under way"), isFinal: true };
  }
}
