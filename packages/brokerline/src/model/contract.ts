import { BrokerError } from "../core/errors.js";
import { compare, type Decimal, isDecimal, toDecimal } from "./decimal.js";
import type { ContractTerms, OptionRight } from "./market.js";
import { isDay } from "./time.js";

/** An option, or with neither strike nor right a future, on the underlying `symbol`. */
export interface AskedContract {
  readonly symbol: string;
  readonly exchange?: string | undefined;
  readonly currency?: string | undefined;
  /** `YYYY-MM-DD` or `YYYY-MM`. */
  readonly expiry: string;
  readonly strike?: Decimal | undefined;
  readonly right?: OptionRight | undefined;
}

type Given = ContractTerms &
  Partial<Record<"id" | "symbol" | "underlying" | "exchange" | "currency", string | undefined>>;

const AS_TEXT = /^(\S.{0,99}?) +(\d{4}-\d\d(?:-\d\d)?)(?: +(\d+(?:\.\d+)?) +(call|put))?$/i;

export function contractText({ symbol, expiry, strike, right }: AskedContract): string {
  return [symbol, expiry, strike, right].filter((part) => part !== undefined).join(" ");
}

function problemOf({ symbol, expiry, strike, right }: Given): string | undefined {
  if (typeof symbol !== "string" || symbol.trim() === "") return "symbol must name its underlying";
  if (typeof expiry !== "string" || !(isDay(expiry) || isDay(`${expiry}-01`)))
    return "expiry must be written YYYY-MM-DD or YYYY-MM";
  if (strike === undefined && right === undefined) return undefined;
  if (!isDecimal(strike) || compare(strike, "0") < 0) return 'strike must be a decimal string, such as "190"';
  return right === "call" || right === "put" ? undefined : 'right must be "call" or "put"';
}

function checked(given: Given): AskedContract {
  const problem = problemOf(given);
  if (problem) throw new BrokerError("invalid_argument", `To name a contract by its terms, ${problem}`);
  const { symbol, exchange, currency, expiry, strike, right } = given as AskedContract;
  return { symbol, exchange, currency, expiry, strike: toDecimal(strike), right };
}

function fromText({ symbol: text, exchange, currency }: Given): AskedContract | undefined {
  const [, symbol, expiry, strike, right] =
    (typeof text === "string" && text.includes(" ") && AS_TEXT.exec(text.trim())) || [];
  return symbol === undefined
    ? undefined
    : checked({ symbol, exchange, currency, expiry, strike, right: right?.toLowerCase() as OptionRight | undefined });
}

/** The contract that a reference or an order names by its terms, if it does. */
export function askedContract(ref: unknown): AskedContract | undefined {
  const given: Given = typeof ref === "object" && ref !== null ? ref : { symbol: ref as string };
  const { id, underlying, symbol = underlying, expiry, strike, right } = given;
  if (id !== undefined) return undefined;
  if (expiry === undefined && strike === undefined && right === undefined) return fromText(given);
  // A position or a fill that is passed back has its contract's own symbol beside the terms.
  return underlying !== undefined && underlying !== symbol ? undefined : checked({ ...given, symbol });
}
