export interface Pairing<T> {
  removed: T[];
  added: T[];
  kept: [before: T, after: T][];
}

/** Pairs old items with new ones by the first key, then what is left by the second, and so on. */
export function pairBy<T>(before: Iterable<T>, after: Iterable<T>, ...keys: ((item: T) => string)[]): Pairing<T> {
  const kept: [T, T][] = [];
  const removed = new Set(before);
  const added = new Set(after);
  for (const keyOf of keys) {
    const waiting = new Map<string, T>();
    for (const item of [...added].reverse()) waiting.set(keyOf(item), item);
    for (const item of removed) {
      const key = keyOf(item);
      const partner = waiting.get(key);
      if (partner === undefined) continue;
      kept.push([item, partner]);
      waiting.delete(key);
      removed.delete(item);
      added.delete(partner);
    }
  }
  return { removed: [...removed], added: [...added], kept };
}

/** Pairs the entries of two maps by name, and by name in lower case where `caseless`. */
export function pairEntries<T>(
  before: Record<string, T> | undefined,
  after: Record<string, T> | undefined,
  { caseless = false } = {},
): Pairing<[string, T]> {
  const keyOf = ([name]: [string, T]): string => (caseless ? name.toLowerCase() : name);
  return pairBy(Object.entries(before ?? {}), Object.entries(after ?? {}), keyOf);
}
