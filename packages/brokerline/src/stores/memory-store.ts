import type { SessionStore } from "../session/store.js";
import { Turns } from "./turns.js";

/** Keeps sessions until the process ends. Clients that are given the same store share them. */
export function memoryStore(): SessionStore {
  const values = new Map<string, string>();
  const turns = new Turns();
  return {
    read: async (key) => values.get(key),
    write: async (key, value) => void values.set(key, value),
    delete: async (key) => void values.delete(key),
    withLock: (key, work, signal) => turns.take(key, work, signal),
  };
}
