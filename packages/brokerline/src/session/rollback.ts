import { descendsFrom, isSameLink, type Link, type SessionRecord } from "./record.js";

/** Whether someone has stored a better session than ours. A configured token that was put in again is spent. */
export function supersedes(stored: Link<unknown> | undefined, ours: Link<unknown> | undefined): boolean {
  if (!stored || stored.ended || isSameLink(stored, ours)) return false;
  if (!ours) return true;
  if (stored.chain === ours.chain) return descendsFrom(stored, ours);
  return stored.obtainedAt > ours.obtainedAt && (!stored.untried || ours.untried === true);
}

/**
 * `stored` with the tokens of `known` put back, if the store has lost them: it was emptied, restored from a backup, or
 * failed over to a replica that lagged. A log-out or a new log-in is told from that by the record's revision.
 */
export function withLostTokens<Session>(
  stored: SessionRecord<Session>,
  known: SessionRecord<Session> | undefined,
): SessionRecord<Session> | undefined {
  if (!known?.link || known.link.ended) return undefined;
  const { origin, link, seeds, remembered } = known;
  if (descendsFrom(stored.link, link)) return undefined;
  const isOwnChain = stored.origin === origin;
  if (isOwnChain && supersedes(stored.link, link)) return undefined;
  const isEarlier =
    (stored.revision ?? -1) < (known.revision ?? -1) ||
    stored.link?.chain === link.chain ||
    (isOwnChain && stored.link?.untried === true);
  return isEarlier
    ? { ...stored, origin, link, seeds, remembered: { ...remembered, ...stored.remembered } }
    : undefined;
}
