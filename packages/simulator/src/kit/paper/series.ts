import { messageOf } from "@brokerline/runtime/internal";
import { type CandleFormat, type CandleRow, candleRows, shown } from "../csv/candle-rows.js";
import { PRICES } from "../csv/columns.js";
import { epochMs, parseStamp, type Stamp, stampAt } from "../csv/times.js";
import { DAY, HOUR, WEEK } from "../time/units.js";
import { offsetAt } from "../time/zones.js";
import type { Candle } from "../trading/candles.js";
import type { Series } from "../trading/tape.js";

/** One that a broker's `candles()` gave fits. */
export interface CandleInput {
  /** When it starts. */
  readonly time: Date | number | string;
  readonly open: number | string;
  readonly high: number | string;
  readonly low: number | string;
  readonly close: number | string;
  readonly volume?: number | string | undefined;
}

/** Candles, or a CSV file of them as a path, a file URL or its bytes. */
export type CandleSource = readonly CandleInput[] | string | URL | Uint8Array;

const MOST_CANDLES = 1_000_000;
/** Prices that were adjusted for dividends can leave their range by a rounding error. */
const TOLERANCE = 1e-9;

function checkFormat({ dateOrder, decimalSeparator, timeZone }: CandleFormat): void {
  if (![undefined, "day-first", "month-first"].includes(dateOrder)) {
    throw new RangeError(`the date order must be "day-first" or "month-first", not ${shown(dateOrder)}`);
  }
  if (![undefined, ".", ","].includes(decimalSeparator)) {
    throw new RangeError(`the decimal separator must be "." or ",", not ${shown(decimalSeparator)}`);
  }
  try {
    if (timeZone !== undefined) offsetAt(0, timeZone);
  } catch {
    throw new RangeError(`there is no time zone ${shown(timeZone)}. Give one such as "America/New_York"`);
  }
}

function stampOf(time: CandleInput["time"], { dateOrder, timeZone }: CandleFormat): Stamp {
  if (typeof time === "string") return parseStamp(time.trim(), dateOrder, timeZone);
  const ms = time instanceof Date ? time.getTime() : epochMs(time ?? Number.NaN);
  if (Number.isFinite(ms)) return stampAt(ms, timeZone);
  throw new RangeError("is not a time");
}

function givenRows(candles: readonly CandleInput[], format: CandleFormat): CandleRow[] {
  if (candles.length > MOST_CANDLES) throw new RangeError("they are over the limit of 1,000,000");
  return Array.from(candles, (candle, place) => {
    try {
      const [open, high, low, close] = [+candle?.open, +candle?.high, +candle?.low, +candle?.close];
      return { ...stampOf(candle?.time, format), open, high, low, close, volume: +(candle.volume ?? 0), place };
    } catch (error) {
      throw new RangeError(`index ${place}: ${shown(candle?.time)} ${messageOf(error)}`);
    }
  });
}

function flawOf(row: CandleRow): string | undefined {
  const bad = PRICES.find((field) => !(Number.isFinite(row[field]) && row[field] > 0));
  if (bad) return `the ${bad} must be a number above zero`;
  if (!(Number.isFinite(row.volume) && row.volume >= 0)) return "the volume must be a number of zero or more";
  const outside = PRICES.find(
    (field) => row[field] > row.high * (1 + TOLERANCE) || row[field] < row.low * (1 - TOLERANCE),
  );
  return outside && `the ${outside} ${row[outside]} is not between the low ${row.low} and the high ${row.high}`;
}

/** The commonest distance between neighbours, and of several the shortest. */
function usualGap(rows: readonly CandleRow[]): number {
  const counts = new Map<number, number>();
  for (let index = 1; index < rows.length; index++) {
    const gap = (rows[index] as CandleRow).time - (rows[index - 1] as CandleRow).time;
    if (gap > 0) counts.set(gap, (counts.get(gap) ?? 0) + 1);
  }
  return [...counts].sort(([gapA, countA], [gapB, countB]) => countB - countA || gapA - gapB)[0]?.[0] ?? DAY;
}

/** Weekends, holidays and changes of the clocks stretch and shrink the gaps between long candles. */
function stepOf(gap: number): Series["step"] {
  if (gap < 23 * HOUR) return gap;
  if (gap < 6 * DAY) return DAY;
  return gap < 27 * DAY ? WEEK : "month";
}

function seriesOf(given: CandleRow[], unit: string): Series {
  if (given.length === 0) throw new RangeError("there are no candles");
  const flawed = given.find(flawOf);
  if (flawed) throw new RangeError(`${unit} ${flawed.place}: ${flawOf(flawed)}`);
  const step = stepOf(usualGap(given.sort((a, b) => a.time - b.time)));
  const startOf = ({ time, date }: Stamp): number => (step === "month" || step >= DAY ? date : time);
  const rows = given.filter((row, index) => {
    const before = given[index - 1];
    if (!before || startOf(before) !== startOf(row)) return true;
    if (PRICES.every((field) => row[field] === before[field])) return false;
    throw new RangeError(`${unit} ${row.place}: it has the same time as ${unit} ${before.place}, and other prices`);
  });
  const candles = rows.map((row) => {
    const { open, high, low, close, volume } = row;
    return { time: startOf(row), open, high, low, close, volume };
  });
  return { step, candles, dates: rows.map(({ date }) => date) };
}

/** `name` is what an error calls candles that come from no file. */
export async function loadSeries(source: CandleSource, format: CandleFormat, name: string): Promise<Series> {
  const isPath = typeof source === "string" || source instanceof URL;
  if (typeof source === "string" && source.includes("\n")) {
    throw new RangeError(`${name}: a string is taken as a path. Give the text of a file as Buffer.from(text)`);
  }
  try {
    checkFormat(format);
    if (Array.isArray(source)) return seriesOf(givenRows(source, format), "index");
    if (!isPath && !(source instanceof Uint8Array)) throw new RangeError("give an array, a path, a file URL or bytes");
    const { readTable } = await import("../csv/table.js");
    return seriesOf(candleRows(await readTable(source), format), "line");
  } catch (error) {
    throw error instanceof RangeError ? new RangeError(`${isPath ? source : name}: ${error.message}`) : error;
  }
}

/** Reads a CSV file of candles as a simulator would, oldest first. A `RangeError` names a bad line and its cause. */
export async function readCandles(file: string | URL | Uint8Array, format: CandleFormat = {}): Promise<Candle[]> {
  return [...(await loadSeries(file, format, "The file")).candles];
}
