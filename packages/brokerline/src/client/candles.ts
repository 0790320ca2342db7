import { BrokerError } from "../core/errors.js";
import type { CandleInterval } from "../model/market.js";
import type { CandleOptions } from "../model/options.js";
import { INTERVAL_MS } from "../model/time.js";
import { resolveRange, type TimeRange } from "../paging/windows.js";

const DEFAULT_CANDLES = 200;

/** Checks a request for candles. `names` holds the broker's name for each interval that it has. */
export function candleRequest<Name>(
  options: CandleOptions | undefined,
  names: Readonly<Partial<Record<CandleInterval, Name>>>,
  now: number,
): { interval: CandleInterval; name: Name; stepMs: number; range: TimeRange } {
  const interval = options?.interval ?? "1d";
  const name = Object.hasOwn(names, interval) ? names[interval] : undefined;
  if (name === undefined) {
    throw new BrokerError(
      "invalid_argument",
      `The interval must be one of ${Object.keys(names).join(", ")} at this broker`,
    );
  }
  const stepMs = INTERVAL_MS[interval];
  return { interval, name, stepMs, range: resolveRange(options, now, stepMs * DEFAULT_CANDLES) };
}
