import { KeyedMutex } from "../core/mutex.js";
import type { SessionStore } from "../core/store.js";

/** Keeps sessions until the process ends. Clients that are given the same store share them. */
export function memoryStore(): SessionStore {
  const values = new Map<string, string>();
  const turns = new KeyedMutex();
  return {
    read: async (key) => values.get(key),
    write: async (key, value) => void values.set(key, value),
    delete: async (key) => void values.delete(key),
    withLock: (key, work, signal) => turns.run(key, work, signal),
  };
}
