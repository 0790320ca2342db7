import type { ClockOptions, SimulatedClock } from "./clock.js";
import { checkPaperSettings, type PaperSettings } from "./paper/settings.js";

const SCENARIOS = ["default", "realistic"] as const;
export type Scenario = (typeof SCENARIOS)[number];

/** The settings that every simulator takes. */
export interface SimulateOptions extends ClockOptions, PaperSettings {
  /** `"realistic"` adds what real accounts have: more of them, loans, derivatives, closed hours, lag. */
  readonly scenario?: Scenario | undefined;
  /** Default: any free one. The address is always 127.0.0.1. */
  readonly port?: number | undefined;
  /** Serve HTTPS with a self-signed certificate. */
  readonly https?: boolean | undefined;
  /** Decides prices, holdings and random faults. Default: 1. */
  readonly seed?: number | undefined;
  /** A clock to share with other simulations, in place of `time` and `start`. */
  readonly clock?: SimulatedClock | undefined;
  /** How many the account holds. Default: 12, and those that the realistic scenario adds. */
  readonly positions?: number | undefined;
  /** How many the account's history has. Default: 40. */
  readonly transactions?: number | undefined;
  /** How far back they are spread. Default: 365. */
  readonly historyDays?: number | undefined;
  /** How often a streamed price moves by itself; 0 for never. Default: 500, or 0 when time is frozen. */
  readonly tickMs?: number | undefined;
  /** False lifts the broker's rate limits. */
  readonly limits?: boolean | undefined;
  /** Check replies, frames and request bodies against the broker's description; `close()` rejects on a mismatch. */
  readonly check?: boolean | undefined;
}

const LARGEST = {
  port: 65_535,
  seed: 2 ** 32 - 1,
  positions: 100_000,
  transactions: 1_000_000,
  historyDays: 36_500,
  tickMs: 2 ** 31 - 1,
  candleMs: 86_400_000,
} as const;

export function checkSettings(options: SimulateOptions): void {
  if (options.scenario !== undefined && !SCENARIOS.includes(options.scenario)) {
    throw new RangeError(`scenario must be "default" or "realistic", not ${JSON.stringify(options.scenario)}`);
  }
  checkPaperSettings(options);
  for (const [name, largest] of Object.entries(LARGEST)) {
    const value = options[name as keyof typeof LARGEST];
    if (value === undefined || (Number.isInteger(value) && value >= 0 && value <= largest)) continue;
    throw new RangeError(
      `${name} must be a whole number from 0 to ${largest}, not ${typeof value === "string" ? `"${value}"` : value}`,
    );
  }
}
