import type { Context } from "../core/context.js";

/** Timers stand still while a machine sleeps, so the time of day is looked at this often. */
const LONGEST_STEP_MS = 300_000;

/** Rings when the clock shows the time or enough time has passed, so that a jump of the clock cannot silence it. */
export class Alarm {
  readonly #context: Context;
  #cancel: (() => void) | undefined;

  constructor(context: Context) {
    this.#context = context;
    context.onClose(() => this.#cancel?.());
  }

  /** Replaces the earlier setting. `Infinity` switches it off. */
  set(time: number, ring: () => void): void {
    const { clock, closing } = this.#context;
    this.#cancel?.();
    if (time === Infinity || closing.aborted) return;
    const wait = (leftMs: number): void => {
      const stepMs = Math.max(0, Math.min(leftMs, LONGEST_STEP_MS));
      this.#cancel = clock.timer(stepMs, () => {
        const stillLeftMs = Math.min(leftMs - stepMs, time - clock.now());
        if (stillLeftMs > 0) wait(stillLeftMs);
        else ring();
      });
    };
    wait(time - clock.now());
  }
}
