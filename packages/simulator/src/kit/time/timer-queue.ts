export interface Timer {
  /** On the clock's monotonic scale, which a step of the wall clock does not move. */
  readonly due: number;
  readonly callback: () => void;
  /** Someone is waiting for it, so time may skip ahead. */
  readonly blocking: boolean;
  /** Set by the simulator, not by the program under test. */
  readonly internal: boolean;
}

/** Timers in the order they fire: by due time, then as they were set. */
export class TimerQueue {
  readonly #timers: Timer[] = [];
  #blocking = 0;

  get first(): Timer | undefined {
    return this.#timers[0];
  }

  get hasBlocking(): boolean {
    return this.#blocking > 0;
  }

  get externalCount(): number {
    return this.#timers.filter((timer) => !timer.internal).length;
  }

  add(timer: Timer): void {
    this.#timers.splice(this.#timers.findLastIndex((other) => other.due <= timer.due) + 1, 0, timer);
    if (timer.blocking) this.#blocking++;
  }

  remove(timer: Timer): void {
    const index = this.#timers.indexOf(timer);
    if (index < 0) return;
    this.#timers.splice(index, 1);
    if (timer.blocking) this.#blocking--;
  }
}
