import type { Clock } from "brokerline";
import { hold, settle, watchingCrypto } from "./time/settle.js";
import { type Timer, TimerQueue } from "./time/timer-queue.js";

/**
 * - `flowing`: wall time, plus a skip ahead whenever a caller is blocked on `sleep` and nothing else is going on.
 * - `frozen`: moves only by `advance`, `jump` and those skips.
 * - `real`: never skips by itself. For clients in other processes, which keep their own time.
 */
export type TimeMode = "flowing" | "frozen" | "real";

export interface ClockOptions {
  /** Default: `"flowing"`. */
  readonly time?: TimeMode | undefined;
  /** What the clock reads at first. Default: the present. */
  readonly start?: Date | number | undefined;
}

const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** The time that a simulator and the program under test share. */
export class SimulatedClock implements Clock {
  readonly mode: TimeMode;
  /** The same time, for the simulator's own timers, which `pendingTimers` leaves out. */
  readonly internal: Clock = {
    now: () => this.now(),
    sleep: (ms, signal) => this.#sleep(ms, signal, true),
    timer: (ms, callback) => this.#set(ms, callback, false, true),
  };
  readonly #timers = new TimerQueue();
  readonly #createdAt = Date.now();
  #origin: number;
  #skipped = 0;
  #skipping = false;
  #advances = 0;
  #lastAdvance: Promise<unknown> = Promise.resolve();
  #alarm: { readonly due: number; readonly timeout: NodeJS.Timeout } | undefined;

  constructor({ time = "flowing", start }: ClockOptions = {}) {
    if (!["flowing", "frozen", "real"].includes(time)) {
      throw new TypeError(`time must be "flowing", "frozen" or "real", not ${JSON.stringify(time)}`);
    }
    this.mode = time;
    this.#origin = Number(start ?? this.#createdAt);
    if (!Number.isFinite(this.#origin)) throw new TypeError("start must be a valid Date or epoch milliseconds");
  }

  /** Timers and sleeps that the program under test has left running. */
  get pendingTimers(): number {
    return this.#timers.externalCount;
  }

  now(): number {
    return this.#origin + this.#elapsed();
  }

  sleep(ms: number, signal?: AbortSignal): Promise<void> {
    return this.#sleep(ms, signal, false);
  }

  timer(ms: number, callback: () => void): () => void {
    return this.#set(ms, callback, false, false);
  }

  /** Moves time on. Timers fire in order, and what each one starts over loopback finishes before the next fires. */
  async advance(ms: number): Promise<void> {
    if (!Number.isFinite(ms) || ms < 0) throw new RangeError(`Cannot advance by ${ms} ms; jump() steps back`);
    this.#advances++;
    const run = this.#lastAdvance.then(() => watchingCrypto(() => this.#runFor(ms)));
    this.#lastAdvance = run.catch(() => {});
    try {
      await run;
    } finally {
      this.#advances--;
      this.#keepMoving();
    }
  }

  /** Steps the wall clock forwards or back and leaves timers as they are, as a suspend or a time sync does. */
  jump(ms: number): void {
    if (!Number.isFinite(ms)) throw new RangeError(`Cannot jump by ${ms} ms`);
    this.#origin += ms;
  }

  /** Resolves once requests and frames that are under way in this process have been dealt with. */
  settle(): Promise<void> {
    return watchingCrypto(async () => void (await settle()));
  }

  /** Stops time from skipping until `work` ends. For work that the event loop does not show, such as a worker's. */
  hold<T>(work: Promise<T>): Promise<T> {
    return hold(work);
  }

  #elapsed(): number {
    return this.#skipped + (this.mode === "frozen" ? 0 : Date.now() - this.#createdAt);
  }

  #set(ms: number, callback: () => void, blocking: boolean, internal: boolean): () => void {
    const timer = { due: this.#elapsed() + Math.max(0, Math.ceil(ms) || 0), callback, blocking, internal };
    this.#timers.add(timer);
    this.#keepMoving();
    return () => {
      this.#timers.remove(timer);
      if (!this.#timers.hasBlocking) this.#alarm?.timeout.unref();
    };
  }

  #sleep(ms: number, signal: AbortSignal | undefined, internal: boolean): Promise<void> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const abort = (): void => {
        cancel();
        reject(signal?.reason);
      };
      const wake = (): void => {
        signal?.removeEventListener("abort", abort);
        resolve();
      };
      const cancel = this.#set(ms, wake, Number.isFinite(ms), internal);
      signal?.addEventListener("abort", abort, { once: true });
    });
  }

  #skipTo(elapsed: number): void {
    this.#skipped += Math.max(0, elapsed - this.#elapsed());
  }

  #fire(timer: Timer): void {
    this.#skipTo(timer.due);
    this.#timers.remove(timer);
    timer.callback();
  }

  async #runFor(ms: number): Promise<void> {
    await settle();
    const end = this.#elapsed() + ms;
    for (let next = this.#timers.first; next && next.due <= end; next = this.#timers.first) {
      this.#fire(next);
      await settle();
    }
    this.#skipTo(end);
  }

  #shouldSkip(): boolean {
    return this.mode !== "real" && this.#advances === 0 && this.#timers.hasBlocking;
  }

  async #skipWhileBlocked(): Promise<void> {
    const shouldSkip = (): boolean => this.#shouldSkip();
    try {
      while (shouldSkip()) {
        if ((await settle(shouldSkip)) && shouldSkip()) this.#fire(this.#timers.first as Timer);
      }
    } finally {
      this.#skipping = false;
      this.#keepMoving();
    }
  }

  #keepMoving(): void {
    if (this.#advances > 0) return;
    if (!this.#skipping && this.#shouldSkip()) {
      this.#skipping = true;
      void watchingCrypto(() => this.#skipWhileBlocked());
    }
    if (this.mode !== "frozen") this.#setAlarm();
  }

  /** One real time-out stands for all the timers. */
  #setAlarm(): void {
    const next = this.#timers.first;
    if (!next) return;
    const due = next.due - this.#skipped;
    if (!this.#alarm || due < this.#alarm.due) {
      clearTimeout(this.#alarm?.timeout);
      const wait = Math.min(Math.max(0, next.due - this.#elapsed()), LONGEST_TIMEOUT);
      this.#alarm = { due, timeout: setTimeout(() => this.#ring(), wait) };
    }
    if (this.#timers.hasBlocking) this.#alarm.timeout.ref();
    else this.#alarm.timeout.unref();
  }

  #ring(): void {
    this.#alarm = undefined;
    if (this.#advances > 0) return;
    const now = this.#elapsed();
    try {
      for (let next = this.#timers.first; next && next.due <= now; next = this.#timers.first) this.#fire(next);
    } finally {
      this.#keepMoving();
    }
  }
}
