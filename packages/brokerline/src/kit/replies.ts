import { BrokerError } from "../core/errors.js";
import { type Decimal, toDecimal } from "../model/decimal.js";

/** An amount of a reply that a result cannot do without. `what` names it in the error: a missing one is never zero. */
export function requiredDecimal(value: unknown, what: string): Decimal {
  const amount = toDecimal(value);
  if (amount === undefined) throw new BrokerError("invalid_reply", `The reply holds no number as ${what}`);
  return amount;
}
