import type { RateLimit } from "@brokerline/runtime";
import type { RateWindow } from "../core/store.js";

/** A request that has had no reply for this long has surely arrived, if it ever will. */
const LONGEST_TRANSIT_MS = 2000;
/** A call that waits for another's reply looks again this often, in case that one has stalled. */
const RECHECK_MS = 100;

/** One call's place in a bucket. */
export interface Slot {
  readonly startedAt: number;
}

/**
 * The calls counted against one set of limits. The broker counts a call when it arrives, at some moment between
 * sending and the reply. Counting it here from the reply means that no jitter on the way can cause a breach.
 */
export class Bucket {
  readonly windows: readonly RateWindow[];
  readonly #mostAtOnce: number;
  readonly #longestSpanMs: number;
  readonly #inTransit = new Set<Slot>();
  /** Ascending. Entries before `#oldest` have left every window. */
  #arrivals: number[] = [];
  #oldest = 0;
  #underWay = 0;
  #pausedUntil = 0;
  /** After a pause, calls start one at a time and each reply allows one more, so that a backlog is not refused whole. */
  #mostInTransit = Infinity;
  #lastSeen = 0;

  constructor(name: string, limits: readonly RateLimit[]) {
    this.windows = limits.flatMap((rule) =>
      "limit" in rule ? [{ key: `${name}:${rule.seconds}`, limit: rule.limit, spanMs: rule.seconds * 1000 }] : [],
    );
    this.#mostAtOnce = Math.min(...limits.map((rule) => ("concurrent" in rule ? rule.concurrent : Infinity)));
    this.#longestSpanMs = Math.max(0, ...this.windows.map((window) => window.spanMs));
  }

  /** 0 when a call may start now; `Infinity` when only the end of another call can make room. */
  waitMs(now: number): number {
    this.#advance(now);
    if (this.#underWay >= this.#mostAtOnce) return Infinity;
    let wait = Math.max(0, this.#pausedUntil - now);
    if (this.#inTransit.size >= this.#mostInTransit) wait = Math.max(wait, RECHECK_MS);
    for (const { limit, spanMs } of this.windows) {
      const room = limit - this.#inTransit.size;
      const blocker = room > 0 ? this.#arrivals[this.#arrivals.length - room] : now;
      // The extra millisecond covers a broker that counts both ends of its window.
      if (blocker !== undefined) wait = Math.max(wait, blocker + spanMs + 1 - now);
    }
    return wait;
  }

  take(slot: Slot): void {
    this.#underWay++;
    this.#inTransit.add(slot);
  }

  release(slot: Slot, now: number, used: boolean): void {
    this.#underWay--;
    this.#advance(now);
    if (used && now >= this.#pausedUntil) this.#mostInTransit++;
    if (this.#inTransit.delete(slot) && used) this.#arrivals.push(now);
  }

  pause(now: number, ms: number): void {
    this.#advance(now);
    this.#pausedUntil = Math.max(this.#pausedUntil, now + ms);
    this.#mostInTransit = 1;
  }

  #advance(now: number): void {
    if (now < this.#lastSeen) this.#rewind(this.#lastSeen - now);
    this.#lastSeen = now;
    for (const slot of this.#inTransit) {
      if (now - slot.startedAt < LONGEST_TRANSIT_MS) break;
      this.#inTransit.delete(slot);
      this.#arrivals.push(now);
    }
    while ((this.#arrivals[this.#oldest] ?? now) < now - this.#longestSpanMs) this.#oldest++;
    if (this.#oldest > 1024 && this.#oldest * 2 > this.#arrivals.length) {
      this.#arrivals = this.#arrivals.slice(this.#oldest);
      this.#oldest = 0;
    }
  }

  /** The wall clock was set back. Without this, calls would wait until it caught up. */
  #rewind(ms: number): void {
    this.#arrivals = this.#arrivals.map((time) => time - ms);
    this.#pausedUntil -= ms;
  }
}
