import type { Clock } from "../core/clock.js";

const LOOKS_PER_SILENCE = 3;

/** Runs `task` every `ms` until `signal` aborts. */
export function repeat(clock: Clock, ms: number, signal: AbortSignal, task: () => void): void {
  if (signal.aborted) return;
  const run = (): void => {
    cancel = clock.timer(ms, run);
    task();
  };
  let cancel = clock.timer(ms, run);
  signal.addEventListener("abort", () => cancel(), { once: true });
}

/**
 * Judges silence by counting quiet looks, and not by elapsed time. A frame then costs one assignment, and neither a
 * blocked event loop nor a jump of the clock passes for a stall.
 */
export class Watchdog {
  /** Set on every sign of life. */
  heard = false;
  readonly #clock: Clock;
  #lastLook: number;
  #lastHeard: number;

  constructor(clock: Clock) {
    this.#clock = clock;
    this.#lastLook = this.#lastHeard = clock.now();
  }

  /** A time no later than the last sign of life. */
  get aliveAt(): number {
    return this.heard ? this.#lastLook : this.#lastHeard;
  }

  watch(silenceMs: number, signal: AbortSignal, on: { quiet(): void; stalled(): void }): void {
    let quietLooks = 0;
    this.#lastLook = this.#lastHeard = this.#clock.now();
    repeat(this.#clock, Math.ceil(silenceMs / LOOKS_PER_SILENCE), signal, () => {
      quietLooks = this.heard ? 0 : quietLooks + 1;
      this.#lastHeard = this.aliveAt;
      this.#lastLook = this.#clock.now();
      this.heard = false;
      if (quietLooks >= LOOKS_PER_SILENCE) on.stalled();
      else if (quietLooks > 0) on.quiet();
    });
  }
}
