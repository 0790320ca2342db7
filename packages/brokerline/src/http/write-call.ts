import { withAnySignal } from "../core/abort.js";
import type { Context } from "../core/context.js";

/** One run of a verb under an idempotency key. */
export interface KeyedRun {
  readonly key: string;
  /** When the caller made the call, which may then have waited for another with the same key. */
  readonly calledAt: number;
  /** Present when an earlier run sent the write. This one then sends nothing, and only looks for the outcome. */
  readonly sentAt?: number | undefined;
  /** What the first run knew before it sent, by name. It is stored with the intent. */
  readonly notes: Record<string, unknown>;
  /** Resolves once the intent is durable, and rejects where nothing may be sent. */
  beforeSend(): Promise<void>;
}

/** What the steps of a write need to know of the call that they serve. */
export interface WriteCall {
  readonly isCancellation: boolean;
  readonly keyed?: KeyedRun | undefined;
}

/** It travels with the call's signal, which reaches every request. */
const bySignal = new WeakMap<AbortSignal, WriteCall>();

export function writeCallOf(signal: AbortSignal | undefined): WriteCall | undefined {
  return signal && bySignal.get(signal);
}

export function attachWriteCall(signal: AbortSignal, call: WriteCall | undefined): void {
  if (call) bySignal.set(signal, call);
}

/** Gives `work` a signal of its own, since the caller's may serve other calls too. */
export function withWriteCall<T>(
  { cancellations }: Context,
  call: WriteCall,
  signal: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  return withAnySignal([signal], async (own) => {
    attachWriteCall(own, call);
    if (call.isCancellation) cancellations.add(own);
    try {
      return await work(own);
    } finally {
      cancellations.delete(own);
    }
  });
}

/** When the write was sent, if this run only looks for its outcome. */
export function sentEarlierAt(signal: AbortSignal | undefined): number | undefined {
  return writeCallOf(signal)?.keyed?.sentAt;
}

/**
 * Wrap each read that a write is based on and that the write itself changes, such as the order before a change.
 * The repeat of a keyed call then gets what the first run read, and so looks for the same outcome.
 */
export async function asBeforeWrite<T>(
  { signal }: { readonly signal: AbortSignal | undefined },
  name: string,
  read: () => Promise<T>,
): Promise<T> {
  const keyed = writeCallOf(signal)?.keyed;
  if (!keyed) return read();
  if (keyed.sentAt === undefined) keyed.notes[name] = await read();
  return keyed.notes[name] as T;
}
