import { memoryStore } from "brokerline";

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
