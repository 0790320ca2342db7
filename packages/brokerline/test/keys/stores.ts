import { fileStore, memoryStore, redisStore } from "brokerline";

/** A store of a user's own, with only the four methods. `copy` is what a crash at that moment would leave. */
export function ownStore(values = new Map()) {
  const { withLock } = memoryStore();
  return {
    values,
    read: async (key) => values.get(key),
    write: async (key, value) => void values.set(key, value),
    delete: async (key) => void values.delete(key),
    withLock,
    copy: () => ownStore(new Map(values)),
  };
}

/** Redis' rate budget is left out, since it keeps real time and these tests skip their waits. */
export const sharedStore = (options) =>
  options.url ? { ...redisStore(options), rateBudget: undefined } : fileStore(options);
