import { BrokerError } from "../core/errors.js";
import { compare, type Decimal, isDecimal, toDecimal } from "../model/decimal.js";

export function invalidOrder(problem: string): BrokerError {
  return new BrokerError("order_invalid", `The order is not valid: ${problem}`);
}

export function checkKeys(what: string, value: unknown, known: readonly string[]): void {
  if (typeof value !== "object" || value === null) throw invalidOrder(`${what} must be an object`);
  // A misspelt field would otherwise be dropped, and the order sent without it.
  const [stray] = Object.entries(value).find(([key, item]) => item !== undefined && !known.includes(key)) ?? [];
  if (stray !== undefined)
    throw invalidOrder(`${what} has no field ${JSON.stringify(stray)} (known: ${known.join(", ") || "none"})`);
}

export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (!choices.includes(value as string))
    throw invalidOrder(`${name} must be one of ${choices.join(", ")} at this broker`);
}

export function checkAmount(name: string, value: unknown, mustBePositive: boolean): Decimal {
  if (!isDecimal(value)) throw invalidOrder(`${name} must be a decimal string, such as "100.25"`);
  if (mustBePositive && compare(value, "0") <= 0) throw invalidOrder(`${name} must be above zero`);
  return toDecimal(value) ?? value;
}
