import type { Chain, StoredRecord } from "./record.js";

/** Longer than any broker keeps a token that is not used. */
const ABANDONED_MS = 30 * 86_400_000;
/** Chains without tokens only remember that their seed is spent. */
const MOST_EMPTY = 16;

/** The newest log-in first. */
export function chainsOf<Session>({ origin, link, seeds, earlier = [] }: StoredRecord<Session>): Chain<Session>[] {
  return [{ origin, link, seeds }, ...earlier];
}

/** `stored` with one client's chain brought up to date. The chains of other clients stay as they are. */
export function withChain<Session>(
  stored: StoredRecord<Session>,
  { origin, link, seeds }: Chain<Session>,
  now: number,
): Chain<Session> & Pick<StoredRecord<Session>, "earlier"> {
  const [own, chains] = [{ origin, link, seeds }, chainsOf(stored)];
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
