import { setTimeout as sleep } from "node:timers/promises";
import { throwIfAborted } from "../core/abort.js";

/** A holder that cannot be seen from here loses the lock after this long without a sign of life. */
export const LEASE_MS = 10_000;
const RENEWAL_MS = 1_000;
const POLL = { firstMs: 4, mostMs: 100 };

export interface Lease {
  /** False while someone else holds it. */
  tryTake(): Promise<boolean>;
  renew(): Promise<unknown>;
  /** Frees it if it is ours. */
  release(): Promise<unknown>;
}

/** Runs `work` while holding `lease`. Other processes keep real time, so this does too. */
export async function withLease<T>(lease: Lease, work: () => Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  let heartbeat: NodeJS.Timeout | undefined;
  try {
    for (let waitMs = POLL.firstMs; ; waitMs = Math.min(POLL.mostMs, waitMs * 1.5)) {
      throwIfAborted(signal);
      if (await lease.tryTake()) break;
      await sleep(waitMs * (0.5 + Math.random() / 2));
    }
    // A renewal or a release that fails must not fail the work: the lease then runs out by itself.
    heartbeat = setInterval(() => lease.renew().catch(() => {}), RENEWAL_MS).unref();
    return await work();
  } finally {
    clearInterval(heartbeat);
    await lease.release().catch(() => {});
  }
}
