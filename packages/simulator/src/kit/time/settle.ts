import { createHook } from "node:async_hooks";
import { performance } from "node:perf_hooks";
import { setImmediate as nextTurn } from "node:timers/promises";

/**
 * On Linux a hop over loopback takes one turn of the event loop, and streams and `close` events add one or two without
 * I/O. Other kernels hand loopback packets to another thread, which needs longer.
 */
const QUIET_TURNS = process.platform === "linux" ? 3 : 40;
/** A process that is never quiet, such as one under load from outside, must not stop time for ever. */
const MOST_BUSY_TURNS = 5000;
const PENDING_REQUEST = /^(FSReq|CloseReq|FileHandleCloseReq|GetAddrInfo|GetNameInfo|ConnectWrap)/;

let holds = 0;
let watchers = 0;
/** Crypto jobs by async id. Node.js lists them nowhere, and only those given an `ondone` go to the thread pool. */
const cryptoJobs = new Map<number, { ondone?: unknown }>();
const cryptoWatch = createHook({
  init(id, type, _trigger, resource) {
    if (type !== "PROMISE" && type.endsWith("REQUEST") && !type.startsWith("HTTP")) cryptoJobs.set(id, resource);
  },
  before: (id) => void cryptoJobs.delete(id),
});

/** How many I/O events the event loop has handled: socket reads, TLS handshake steps, finished thread-pool work. */
function ioEvents(): number {
  return (performance.nodeTiming as unknown as { uvMetricsInfo: { events: number } }).uvMetricsInfo.events;
}

function hasPendingWork(): boolean {
  for (const [id, job] of cryptoJobs) if (!job.ondone) cryptoJobs.delete(id);
  if (holds > 0 || cryptoJobs.size > 0) return true;
  return process.getActiveResourcesInfo().some((resource) => PENDING_REQUEST.test(resource));
}

/** True once the event loop has gone round several times with no I/O and none under way; false if called off. */
export async function settle(isStillWanted = (): boolean => true): Promise<boolean> {
  for (let quiet = 0, busy = 0; busy < MOST_BUSY_TURNS; ) {
    const before = ioEvents();
    await nextTurn();
    if (!isStillWanted()) return false;
    if (ioEvents() > before) {
      quiet = 0;
      busy++;
    } else if (hasPendingWork()) quiet = 0;
    else if (++quiet === QUIET_TURNS) break;
  }
  return true;
}

/** Keeps the process from counting as settled until `work` ends. */
export async function hold<T>(work: Promise<T>): Promise<T> {
  holds++;
  try {
    return await work;
  } finally {
    holds--;
  }
}

/** Runs `work` with thread-pool crypto visible to `settle`. The hook slows every promise, so it is off otherwise. */
export async function watchingCrypto(work: () => Promise<void>): Promise<void> {
  if (watchers++ === 0) cryptoWatch.enable();
  try {
    await work();
  } finally {
    if (--watchers === 0) {
      cryptoWatch.disable();
      cryptoJobs.clear();
    }
  }
}
