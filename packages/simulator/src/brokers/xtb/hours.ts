import { DAY, type Instrument, type Kit } from "../../kit/index.js";
import { sinceMidnight } from "./server-time.js";

interface Window {
  /** 1 is Monday. */
  readonly day: number;
  readonly fromT: number;
  readonly toT: number;
}

const WEEKDAYS = [1, 2, 3, 4, 5];

/** A week of the next session's hours, in the server's time. It has no place for a holiday. */
export function windowsOf({ market }: Kit, instrument: Instrument): Window[] {
  const close = market.nextClose(instrument);
  if (market.isOpen(instrument, close)) return [...WEEKDAYS, 6, 7].map((day) => ({ day, fromT: 0, toT: DAY }));
  const [fromT, toT] = [sinceMidnight(market.nextOpen(instrument, close - DAY)), sinceMidnight(close) || DAY];
  return WEEKDAYS.map((day) => ({ day, fromT, toT }));
}
