import { type Connection, type Instrument, type Kit, MINUTE, SECOND } from "../../kit/index.js";
import { isRecord, tryJson } from "../../kit/internal.js";

const SPACING_MS = 200;
const MOST_BREACHES = 6;
const LARGEST_COMMAND = 1024;

export type Fields = Readonly<Record<string, unknown>>;
/** Returns a command's `returnData`, or throws a `Refusal`. */
export type Commands = Readonly<Record<string, (args: Fields) => unknown>>;

export class Refusal {
  readonly status = false;
  readonly errorCode: string;
  readonly errorDescr: string;

  constructor(errorCode: string, errorDescr: string) {
    this.errorCode = errorCode;
    this.errorDescr = errorDescr;
  }
}

export const invalidParameters = (): Refusal => new Refusal("EX000", "Invalid parameters");

export function numberIn(value: unknown): number {
  if (typeof value !== "number") throw invalidParameters();
  return value;
}

export function listIn(value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) throw invalidParameters();
  return value;
}

export function fieldsIn(value: unknown): Fields {
  if (!isRecord(value)) throw invalidParameters();
  return value;
}

export function instrumentIn({ market }: Kit, symbol: unknown): Instrument {
  if (typeof symbol !== "string") throw invalidParameters();
  const instrument = market.bySymbol(symbol);
  if (!instrument) throw new Refusal("BE115", "There is no such symbol");
  return instrument;
}

/** Hands on each command of either socket, and closes the socket without notice where a limit is broken. */
export function readCommands(kit: Kit, connection: Connection, serve: (command: Fields, text: string) => void): void {
  const { clock, counters, limiter } = kit;
  const closeAfter = (ms: number): (() => void) =>
    connection.schedule.after(ms, () => limiter.enforced && connection.drop());
  let cancelIdle = closeAfter(SECOND);
  let [lastAt, breaches] = [Number.NEGATIVE_INFINITY, 0];

  connection.onMessage((data) => {
    cancelIdle();
    cancelIdle = closeAfter(10 * MINUTE);
    const since = clock.now() - lastAt;
    lastAt = clock.now();
    breaches = limiter.enforced && since >= 0 && since < SPACING_MS ? breaches + 1 : 0;
    if (breaches > 0) counters.rateLimited++;
    const text = data.toString();
    const command = tryJson(text);
    if (breaches >= MOST_BREACHES || data.length > LARGEST_COMMAND || command === undefined) connection.drop();
    else serve(isRecord(command) ? command : {}, text);
  });
}
