import type { SessionStore } from "brokerline";

/** A store that keeps a simulation's sessions out of the user's real ones. */
export function simulationStore(): SessionStore {
  const values = new Map<string, string>();
  const locks = new Map<string, Promise<unknown>>();
  return {
    read: async (key) => values.get(key),
    write: async (key, value) => void values.set(key, value),
    delete: async (key) => void values.delete(key),
    withLock: (key, work, signal) =>
      new Promise((resolve, reject) => {
        signal?.throwIfAborted();
        const giveUp = (): void => reject(signal?.reason);
        signal?.addEventListener("abort", giveUp, { once: true });
        const turn = (locks.get(key) ?? Promise.resolve()).then(() => {
          signal?.removeEventListener("abort", giveUp);
          signal?.throwIfAborted();
          return work();
        });
        locks.set(key, turn.then(resolve, reject));
      }),
  };
}
