import { BrokerError } from "../core/errors.js";
import type { CandleInterval } from "../model/market.js";
import { INTERVAL_MS } from "../model/time.js";
import { resolveRange, type TimeRange } from "../paging/windows.js";
import type { CandleOptions } from "./broker.js";

const DEFAULT_CANDLES = 200;

/** Returns a caller's id, symbol or query, unless it is blank or not text. */
export function checkText(name: string, value: unknown): string {
  if (typeof value === "string" && /^(?=.*\S)\P{Cc}{1,2000}$/u.test(value)) return value;
  throw new BrokerError("invalid_argument", `${name} must be one line of text that is not blank`);
}

export function checkAccountId(accountId: unknown): string {
  return checkText("The account id", accountId);
}

/** For brokers that answer for the logged-in account whichever one is asked for. */
export function unknownAccount(accountId: string): BrokerError {
  return new BrokerError("not_found", `This log-in has no account ${JSON.stringify(accountId)}`, {
    nextStep: "Use an id from `accounts()`.",
  });
}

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
