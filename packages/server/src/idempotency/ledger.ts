import { BrokerError, isBrokerError } from "brokerline";
import { messageOf, Refusal } from "../errors.js";
import { errorReply, type Reply, withHeaders } from "../http/reply.js";
import type { Settings } from "../options.js";
import type { KeyRecord, KeyStore } from "../store/store.js";

const KEPT_MS = 24 * 3_600_000;
const REPLAYED = { "idempotent-replayed": "true" };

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

/** Runs the request of each idempotency key once, and gives its reply to every repeat. */
export class Ledger {
  readonly #store: KeyStore;
  readonly #settings: Settings;
  readonly #running = new Map<string, Promise<Reply>>();

  constructor(settings: Settings, store: KeyStore) {
    this.#settings = settings;
    this.#store = store;
  }

  async once(key: string, fingerprint: string, write: () => Promise<Reply>): Promise<Reply> {
    const known = this.#store.get(key);
    if (known) return withHeaders(await this.#replay(key, known, fingerprint), REPLAYED);
    const claim = this.#claim(key, fingerprint);
    const running = this.#run(key, claim, write).finally(() => this.#running.delete(key));
    this.#running.set(key, running);
    return running;
  }

  sweep(): void {
    this.#store.prune(this.#settings.clock.now() - KEPT_MS);
  }

  #replay(key: string, known: KeyRecord, fingerprint: string): Reply | Promise<Reply> {
    if (known.fingerprint !== fingerprint) {
      throw new BrokerError("idempotency_key_reused", "This Idempotency-Key was used for another request");
    }
    if (known.reply !== undefined) return decode(known.reply);
    return this.#running.get(key) ?? unknownOutcome("the sidecar stopped while it was under way");
  }

  /** On disk before the order leaves, so that no crash can let the key send it twice. */
  #claim(key: string, fingerprint: string): KeyRecord {
    const { limits, clock } = this.#settings;
    // Forgetting a key early to make room could repeat its order.
    if (this.#store.count() >= limits.keys)
      throw new Refusal("busy", `${limits.keys} idempotency keys are kept already`);
    const claim = { fingerprint, time: clock.now() };
    try {
      this.#store.set(key, claim);
    } catch (error) {
      throw new Refusal("history_unavailable", `The key could not be stored, so nothing was sent: ${messageOf(error)}`);
    }
    return claim;
  }

  async #run(key: string, claim: KeyRecord, write: () => Promise<Reply>): Promise<Reply> {
    const { reply, isFinal } = await write().then(
      // A 429 is a broker's own reply to a raw write that it did not look at.
      (reply) => ({ reply, isFinal: reply.status !== 429 }),
      (error: unknown) => this.#judge(error),
    );
    try {
      if (isFinal) this.#store.set(key, { ...claim, reply: encode(reply) });
      else this.#store.delete(key);
    } catch (error) {
      // The caller still gets the truth. The claim stays, so a repeat is told "unknown".
      this.#settings.logger?.error("An idempotency key's outcome could not be stored", { error: messageOf(error) });
    }
    return reply;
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
