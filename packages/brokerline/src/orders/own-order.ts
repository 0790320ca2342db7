import type { Order } from "../model/order.js";
import { RECENT_MS, type Sending } from "./look-alikes.js";

/**
 * Picks the order that the write `own` made among the look-alikes that are new in the book: the only one that no other
 * write has claimed, or could claim. `known` has the notes of all such writes.
 */
export function ownOrderAmong<Raw>(
  fresh: readonly Order<Raw>[],
  own: Sending,
  known: readonly Sending[],
  isRepeat: boolean,
): Order<Raw> | undefined {
  const others = known.filter(({ id }) => id !== own.id);
  let candidates = fresh.filter(({ id }) => !others.some(({ orderId }) => orderId === id));
  if (isRepeat) {
    const noted = known.find(({ id }) => id === own.id);
    // With its own note, those of the others have been dropped too.
    if (!noted) return undefined;
    if (noted.orderId) return fresh.find(({ id }) => id === noted.orderId);
    // A repeat can come days later, when the same order may have been entered again by hand.
    candidates = candidates.filter(({ createdAt }) => !(Number(createdAt) > own.at + RECENT_MS));
  }
  const hasRival = others.some(({ at, orderId }) => !orderId && at > own.at - RECENT_MS);
  return candidates.length === 1 && !hasRival ? candidates[0] : undefined;
}
