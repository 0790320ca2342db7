import { asBrokerError, BrokerError, isBrokerError } from "../../core/errors.js";
import type { KeyRecord } from "./records.js";

/** An item of a batch has its own `error`. */
const isUnknownItem = (item: { error?: unknown } | undefined): boolean =>
  isBrokerError(item?.error, "order_outcome_unknown");

/** A look at the book cannot see that an item was refused, so what the reply said of it stands. */
function merged(earlier: unknown, later: unknown): unknown {
  if (!Array.isArray(earlier) || !Array.isArray(later) || earlier.length !== later.length) return later;
  return earlier.map((item, index) => (isUnknownItem(item) ? later[index] : item));
}

export function withResult(record: KeyRecord, returned: unknown): KeyRecord {
  const result = merged(record.result, returned);
  const isPartial = Array.isArray(result) && result.some(isUnknownItem);
  return { ...record, state: isPartial ? "unknown" : "done", result, error: undefined };
}

/** The verbs report a write that may have happened as `order_outcome_unknown`, so their other errors free the key. */
export function withError(record: KeyRecord, thrown: unknown): KeyRecord {
  const error = asBrokerError(thrown);
  if (error.code === "order_rejected") return { ...record, state: "rejected", error };
  if (error.code === "unexpected") return record;
  return { ...record, state: error.code === "order_outcome_unknown" ? "unknown" : "failed", error };
}

export function unknownOutcome(broker: string, record: KeyRecord, cause?: unknown): BrokerError {
  const { key, verb, sentAt, error } = record;
  const message = `The ${verb} under the key ${JSON.stringify(key)} may have been sent, and has no known outcome`;
  return new BrokerError("order_outcome_unknown", error?.message ?? message, {
    ...error,
    broker,
    nextStep:
      "Repeat the call with the same key to look again; it is not sent again. " +
      "Once you know what became of it, settle the key with `writes.settle()`.",
    details: { sentAt, ...error?.details, idempotencyKey: key },
    cause,
  });
}

export function reused(broker: string, { key, verb, sentAt, state }: KeyRecord, how: string): BrokerError {
  return new BrokerError("idempotency_key_reused", `The key ${JSON.stringify(key)} ${how}`, {
    broker,
    details: { idempotencyKey: key, verb, sentAt, state },
  });
}

/** What a call with the record's key returns or throws. */
export function outcomeOf(broker: string, record: KeyRecord, cause?: unknown): unknown {
  if (record.hasNoResult) throw reused(broker, record, "was settled as done, with no result to return");
  if (record.state === "done" || record.result !== undefined) return record.result;
  throw record.state === "unknown" ? unknownOutcome(broker, record, cause) : record.error;
}
