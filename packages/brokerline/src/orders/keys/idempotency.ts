import { withAnySignal } from "../../core/abort.js";
import type { Context } from "../../core/context.js";
import { asBrokerError, type BrokerError, isBrokerError, recode } from "../../core/errors.js";
import { KeyedMutex } from "../../core/mutex.js";
import { type KeyedRun, withWriteCall } from "../../http/write-call.js";
import { PATIENCE_MS, type WriteStore } from "../write-store.js";
import { outcomeOf, reused, unknownOutcome, withError, withResult } from "./outcome.js";
import { type KeyRecord, KeyRecords } from "./records.js";
import { fingerprintOf } from "./terms.js";

/** A cancellation waits only for a reply that comes promptly. At worst it is then asked for twice. */
const CANCELLATION_PATIENCE_MS = 5000;
const UNRECORDED = "A cancellation goes out without its idempotency key, since the store has failed";

/** A call of a write verb with a key. */
export interface KeyedCall {
  readonly key: string;
  readonly verb: string;
  readonly arguments: unknown[];
  /** Stored in place of arguments that may hold a secret. The verb cannot be run again from these. */
  readonly redacted?: unknown[];
  readonly isCancellation: boolean;
  readonly signal: AbortSignal | undefined;
  /** Runs the verb, which must pass `signal` on to its requests. */
  run(signal: AbortSignal): Promise<unknown>;
}

const isFinal = (record: KeyRecord | undefined): record is KeyRecord & { state: "done" | "rejected" } =>
  record?.state === "done" || record?.state === "rejected";

/**
 * Sends the write of each key once, across processes and crashes. The first call stores its intent before it sends.
 * A repeat gets the stored outcome. Where there is none, it runs the verb again with sending shut off, so that the
 * verb looks for the write just as it does after a lost reply.
 */
export class Idempotency {
  readonly records: KeyRecords;
  /** The same records for a cancellation, which no store may hold up. */
  readonly #optionalRecords: KeyRecords;
  readonly #context: Context;
  readonly #store: WriteStore;
  readonly #turnPatienceMs: number;
  readonly #turns = new KeyedMutex();

  constructor(context: Context, store: WriteStore, scope: string, maxWaitMs: number) {
    this.#context = context;
    this.#store = store;
    this.#turnPatienceMs = Math.max(maxWaitMs, PATIENCE_MS.needed);
    this.records = new KeyRecords(store, context.clock, scope);
    this.#optionalRecords = new KeyRecords(store.optional(), context.clock, scope);
  }

  get context(): Context {
    return this.#context;
  }

  async once(call: KeyedCall): Promise<unknown> {
    const { broker, clock } = this.#context;
    const calledAt = clock.now();
    let hasBegun = false;
    const proceed = async (record: KeyRecord | undefined): Promise<unknown> => {
      hasBegun = true;
      if (!record || record.state === "failed") return this.#send(call, calledAt, record);
      this.#checkTerms(call, record);
      const { looked, cause } = await this.look(call, record);
      // Asking twice for a cancellation does no harm, and leaving the order working may.
      if (call.isCancellation && looked.state === "unknown") return this.#send(call, calledAt, looked);
      return outcomeOf(broker, looked, cause);
    };
    const records = this.#recordsFor(call);
    let isReadable = false;
    try {
      const seen = await records.find(call.key);
      isReadable = true;
      return await (isFinal(seen) ? proceed(seen) : this.inTurn(call, proceed));
    } catch (error) {
      if (hasBegun) throw error;
      if (call.isCancellation && !isBrokerError(error, "aborted", "closed")) return this.#sendUnrecorded(call, error);
      // The wait for another call has ended, and that one's write may be out.
      const other = isReadable ? await records.find(call.key).catch(() => undefined) : undefined;
      if (!other || other.state === "failed") throw unrecorded(error);
      this.#checkTerms(call, other);
      return outcomeOf(broker, other, error);
    }
  }

  /** Runs `work` on the key's record while no other call, in any process, has that key. */
  inTurn<T>(
    call: Pick<KeyedCall, "key" | "signal" | "isCancellation">,
    work: (record: KeyRecord | undefined) => Promise<T>,
  ): Promise<T> {
    const records = this.#recordsFor(call);
    const locked = async (waiting: AbortSignal): Promise<T> => {
      const unlock = await records.lock(
        call.key,
        waiting,
        call.isCancellation ? CANCELLATION_PATIENCE_MS : this.#turnPatienceMs,
      );
      return records.find(call.key).then(work).finally(unlock);
    };
    return this.#store.track(
      withAnySignal([call.signal, this.#context.closing], (waiting) =>
        this.#turns.run(call.key, () => locked(waiting), waiting),
      ),
    );
  }

  /** Only the order itself can settle a write. Any error on the way to it says nothing of the first call. */
  async look(call: KeyedCall, record: KeyRecord): Promise<{ looked: KeyRecord; cause?: unknown }> {
    if (isFinal(record)) return { looked: record };
    const { broker, clock } = this.#context;
    const keyed = {
      key: call.key,
      calledAt: clock.now(),
      sentAt: record.sentAt.getTime(),
      notes: { ...record.notes },
      beforeSend: () => Promise.reject(unknownOutcome(broker, record)),
    };
    let looked: KeyRecord;
    try {
      looked = withResult(record, await this.#run(call, keyed));
    } catch (cause) {
      if (!isBrokerError(cause, "order_rejected")) return { looked: record, cause };
      looked = withError(record, cause);
    }
    await this.#conclude(call, looked);
    return { looked };
  }

  async #send(call: KeyedCall, calledAt: number, replacing: KeyRecord | undefined): Promise<unknown> {
    const { broker, clock } = this.#context;
    const { key, verb } = call;
    const notes = {};
    let intent: KeyRecord | undefined;
    let recording: Promise<void> | undefined;
    const record = async (): Promise<void> => {
      const fingerprint = fingerprintOf(verb, call.arguments);
      const terms = { verb, arguments: call.redacted ?? call.arguments, fingerprint };
      const sent = { key, id: crypto.randomUUID(), sentAt: new Date(clock.now()), state: "unknown" } as const;
      const begun = { ...sent, ...terms, notes, result: replacing?.state === "unknown" ? replacing.result : undefined };
      const storing = this.#recordsFor(call).begin(begun, replacing);
      const isOurs = await (call.isCancellation
        ? this.#store.orWarn(UNRECORDED, storing)
        : storing.catch(throwUnrecorded));
      if (isOurs) intent = begun;
      else if (!call.isCancellation) throw unknownOutcome(broker, begun);
    };
    const beforeSend = (): Promise<void> => {
      recording ??= record();
      return recording;
    };
    let ended: KeyRecord;
    try {
      const result = await this.#run(call, { key, calledAt, notes, beforeSend });
      // A verb that found nothing to send must not find something when it is repeated.
      await this.#store.orWarn("An idempotency key could not be stored", beforeSend());
      if (!intent) return result;
      ended = withResult(intent, result);
    } catch (error) {
      if (!intent) throw error;
      ended = withError(intent, error);
      await this.#conclude(call, ended);
      throw ended.state === "unknown" ? unknownOutcome(broker, ended, error) : error;
    }
    await this.#conclude(call, ended);
    return ended.result;
  }

  #sendUnrecorded(call: KeyedCall, failure: unknown): Promise<unknown> {
    this.#context.logger.warn(UNRECORDED, { error: asBrokerError(failure).message });
    return this.#run(call, undefined);
  }

  #run({ isCancellation, signal, run }: KeyedCall, keyed: KeyedRun | undefined): Promise<unknown> {
    return withWriteCall(this.#context, { isCancellation, keyed }, signal, run);
  }

  /** The caller gets the truth even if the store fails now. The key then stays unknown, and a repeat looks for it. */
  async #conclude(call: KeyedCall, record: KeyRecord): Promise<void> {
    await this.#store.orWarn("The outcome of a write could not be stored", this.#recordsFor(call).save(record));
  }

  #checkTerms(call: KeyedCall, record: KeyRecord): void {
    if (record.fingerprint === fingerprintOf(call.verb, call.arguments)) return;
    throw reused(this.#context.broker, record, `was used for a ${record.verb} with other terms`);
  }

  #recordsFor({ isCancellation }: Pick<KeyedCall, "isCancellation">): KeyRecords {
    return isCancellation ? this.#optionalRecords : this.records;
  }
}

function unrecorded(thrown: unknown): BrokerError {
  const error = asBrokerError(thrown);
  if (isBrokerError(error, "aborted", "closed")) return error;
  return recode(error, error.code, `The idempotency key cannot be looked up or stored. ${error.message}`, {
    nextStep: "This call sent nothing. Mend the store, then repeat the call with the same key.",
    details: { sent: false },
  });
}

function throwUnrecorded(error: unknown): never {
  throw unrecorded(error);
}
