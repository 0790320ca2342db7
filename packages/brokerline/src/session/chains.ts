import type { Chain, Link, StoredRecord } from "./record.js";

/** Longer than any broker keeps a token that is not used. */
const ABANDONED_MS = 30 * 86_400_000;
/** Chains without tokens only remember that their seed is spent. */
const MOST_EMPTY = 16;

/** The newest log-in first. */
export function chainsOf<Session>({ origin, link, seeds, earlier = [] }: StoredRecord<Session>): Chain<Session>[] {
  return [{ origin, link, seeds }, ...earlier];
}

/**
 * `link`, or the latest that came from it by refreshes. That can be in another chain, after an import, or have been
 * stored by a process that took the lock while its holder was suspended.
 */
export function latestOf<Session>(
  link: Link<Session> | undefined,
  chains: readonly Chain<Session>[],
): Link<Session> | undefined {
  let latest = link;
  for (const { link: other } of chains) {
    if (other && other.chain === latest?.chain && other.generation > latest.generation) latest = other;
  }
  return latest;
}

/** `stored` with one client's chain brought up to date. The chains of other clients stay as they are. */
export function withChain<Session>(
  stored: StoredRecord<Session>,
  { origin, link, seeds }: Chain<Session>,
  now: number,
): Chain<Session> & Pick<StoredRecord<Session>, "earlier"> {
  const chains = chainsOf(stored);
  const own = { origin, link: latestOf(link, chains), seeds };
  const before = chains.find((chain) => chain.origin === origin);
  const isNewLogin = !before || (link !== undefined && link.chain !== before.link?.chain);
  const [newest = own, ...rest] = isNewLogin
    ? [own, ...chains.filter((chain) => chain !== before)]
    : chains.map((chain) => (chain === before ? own : chain));
  let empty = 0;
  const earlier = rest.filter(
    (chain) =>
      chain === own ||
      (chain.link ? now - chain.link.obtainedAt < ABANDONED_MS : chain.seeds.length > 0 && ++empty <= MOST_EMPTY),
  );
  return { ...newest, earlier: earlier.length > 0 ? earlier : undefined };
}
