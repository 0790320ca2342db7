import { compare, type Decimal, negate } from "../model/decimal.js";
import type { NetPrice } from "../model/order.js";

/** For brokers that write a debit as positive and a credit as negative. */
export function signedPrice({ debit, credit }: NetPrice): Decimal {
  return debit ?? negate(credit);
}

export function netPriceOf(signed: Decimal): NetPrice {
  return compare(signed, "0") < 0 ? { credit: negate(signed) } : { debit: signed };
}
