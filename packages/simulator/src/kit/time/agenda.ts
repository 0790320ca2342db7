import type { Clock } from "brokerline";
import type { Schedule } from "./schedule.js";

/** What happens first, of the things that fall due at the same moment. */
const PHASES = ["last trade", "closing bell", "first trade", "opening bell"] as const;
export type Phase = (typeof PHASES)[number];

interface Appointment {
  readonly time: number;
  readonly rank: number;
  readonly task: () => void;
}

/** Tasks for a time of day. Unlike timers, they also fall due when the clock jumps past them. */
export class Agenda {
  readonly #appointments: Appointment[] = [];
  readonly #clock: Clock;
  readonly #schedule: Schedule;
  #cancelTimer: (() => void) | undefined;

  constructor(clock: Clock, schedule: Schedule) {
    this.#clock = clock;
    this.#schedule = schedule;
  }

  get nextTime(): number | undefined {
    return this.#appointments[0]?.time;
  }

  /** Returns the function that cancels it. */
  at(time: number, phase: Phase, task: () => void): () => void {
    const added = { time, rank: PHASES.indexOf(phase), task };
    const before = this.#appointments.findLastIndex((each) => (each.time - time || each.rank - added.rank) <= 0);
    this.#appointments.splice(before + 1, 0, added);
    this.#setTimer();
    return () => {
      const index = this.#appointments.indexOf(added);
      if (index >= 0) this.#appointments.splice(index, 1);
    };
  }

  runDue(): void {
    if (this.nextTime === undefined) return;
    while (this.nextTime <= this.#clock.now()) this.#appointments.shift()?.task();
    this.#setTimer();
  }

  #setTimer(): void {
    this.#cancelTimer?.();
    const { nextTime } = this;
    if (nextTime === undefined) return;
    this.#cancelTimer = this.#schedule.after(nextTime - this.#clock.now(), () => this.runDue());
  }
}
