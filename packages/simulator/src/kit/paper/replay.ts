import type { SimulatedClock } from "../clock.js";
import type { Agenda } from "../time/agenda.js";
import { MINUTE, SECOND } from "../time/units.js";
import type { Tape } from "../trading/tape.js";

/** Steps through the candles that a simulation was given. */
export interface Replay {
  /** Whether every candle has closed. */
  readonly isOver: boolean;
  /**
   * Moves the clock past the end of one candle, and on to the open of the next. Resolves once the streams have caught
   * up, with false if there was no candle left to close.
   */
  next(): Promise<boolean>;
}

export function replayOf(tapes: readonly Tape[], clock: SimulatedClock, agenda: Agenda): Replay {
  const unfinished = (): Tape[] => tapes.filter(({ current }) => current);

  /** A long wait is jumped over, since running every keepalive of a night would take far longer than the trading. */
  async function runUntil(end: number): Promise<void> {
    for (let due = agenda.nextTime; due !== undefined && due <= end; due = agenda.nextTime) {
      const isLong = due - clock.now() > MINUTE;
      if (isLong) clock.jump(due - clock.now());
      else await clock.advance(Math.max(0, due - clock.now()));
      agenda.runDue();
      // Some brokers hold back a tick that follows another closely.
      await clock.advance(isLong ? SECOND : 0);
    }
  }

  return {
    get isOver() {
      return unfinished().length === 0;
    },
    async next() {
      if (this.isOver) return false;
      await clock.settle();
      await runUntil(Math.min(...unfinished().map((tape) => tape.endOf(tape.closed))));
      if (!this.isOver) await runUntil(Math.min(...unfinished().map(({ current }) => current?.time as number)));
      return true;
    },
  };
}
