import { type KeyedRun, writeCallOf } from "../http/write-call.js";
import type { VenueCall } from "./venue.js";

const madeBy = new WeakMap<KeyedRun, number>();

/**
 * Letters and digits only, and 20 of them, so that it fits every broker that takes one. The repeat of a keyed call gets
 * the ids that the first run made, in the same order.
 */
export function newClientOrderId({ signal }: VenueCall): string {
  const fresh = `bl${Buffer.from(crypto.getRandomValues(new Uint8Array(9))).toString("hex")}`;
  const keyed = writeCallOf(signal)?.keyed;
  if (!keyed) return fresh;
  const made = madeBy.get(keyed) ?? 0;
  madeBy.set(keyed, made + 1);
  keyed.notes[`clientOrderId ${made}`] ??= fresh;
  return keyed.notes[`clientOrderId ${made}`] as string;
}
