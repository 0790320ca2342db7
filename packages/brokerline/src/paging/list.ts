import { asBrokerError } from "../core/errors.js";

/** Items that are read as they are needed. It yields all of them or throws: it never ends early in silence. */
export interface List<Item> extends AsyncIterable<Item> {
  all(): Promise<Item[]>;
}

/** A list over batches. Each iteration reads afresh. */
export function list<Item>(batches: () => AsyncIterable<readonly Item[]>): List<Item> {
  async function* checked(): AsyncGenerator<readonly Item[]> {
    try {
      yield* batches();
    } catch (error) {
      throw asBrokerError(error);
    }
  }
  return {
    async *[Symbol.asyncIterator]() {
      for await (const batch of checked()) yield* batch;
    },
    async all() {
      const items: Item[] = [];
      for await (const batch of checked()) for (const item of batch) items.push(item);
      return items;
    },
  };
}

/** A list that the broker gives in one reply. */
export function listOf<Item>(read: () => Promise<readonly Item[]>): List<Item> {
  return list(async function* () {
    yield await read();
  });
}

/** Splits `items` for a broker that takes only so many in one request. */
export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
