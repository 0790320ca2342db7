import { resolve } from "node:path";
import type { CandleFormat, Commission, PaperInstrument, SimulateOptions } from "@brokerline/simulator";
import { InvalidArgumentError } from "commander";

export interface SimulatorFlags extends SimulateOptions, CandleFormat {
  readonly candles?: readonly string[];
  readonly candleSeconds?: number;
}

export function amount(text: string): number {
  if (!/^\d{1,12}(\.\d+)?$/.test(text)) throw new InvalidArgumentError("Give a number such as 2500 or 0.75.");
  return Number(text);
}

export function commission(text: string): Commission {
  return text.endsWith("%") ? { percent: amount(text.slice(0, -1)) } : { perOrder: amount(text) };
}

/** Clients in other processes keep real time, so the candles are moved to the present. */
export function simulationSettings(flags: SimulatorFlags, cwd: string): SimulateOptions {
  const { candles, candleSeconds, dateOrder, decimalSeparator, timeZone, ...settings } = flags;
  if (!candles) {
    if (!(candleSeconds ?? dateOrder ?? decimalSeparator ?? timeZone)) return { ...settings, time: "real" };
    throw new RangeError("--candle-seconds, --date-order, --decimal-separator and --time-zone need --candles");
  }
  const instruments = candles.map((text): PaperInstrument => {
    const [, symbol, file] = /^([^=]+)=(.+)$/.exec(text) ?? [];
    if (!symbol || !file) throw new RangeError("--candles takes a symbol and a file, such as ACME=acme.csv");
    return { symbol, candles: resolve(cwd, file), dateOrder, decimalSeparator, timeZone };
  });
  return { ...settings, instruments, candleMs: (candleSeconds ?? 60) * 1000, time: "real" };
}
