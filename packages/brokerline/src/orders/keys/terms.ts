import { digest } from "../../core/digest.js";
import { BrokerError } from "../../core/errors.js";
import { isDecimal, toDecimal } from "../../model/decimal.js";
import { encode, mapDeep } from "./encoding.js";

const AMOUNT = /^(quantity|price|limitPrice|stopPrice|takeProfit|stopLoss|amount|percent|debit|credit|strike)$/;

export function checkKey(key: unknown): string {
  if (typeof key === "string" && /^(?=.*\S)[^\p{Cc}\p{Cs}]{1,255}$/u.test(key)) return key;
  throw new BrokerError(
    "invalid_argument",
    "An idempotency key is text of 1 to 255 characters that is not blank and has no control characters",
  );
}

/** The arguments as they are now, since the caller may change its objects while the call waits for the store. */
export function snapshotOf(args: readonly unknown[]): unknown[] {
  return mapDeep(args, (value, _name, descend) => (value instanceof Uint8Array ? value : descend(value))) as unknown[];
}

/** Equal for calls that differ only in the order of fields, the spelling of amounts, or callbacks. It is stored. */
export function fingerprintOf(verb: string, args: readonly unknown[]): string {
  const canonical = mapDeep(args, (value, name, descend) => {
    if (AMOUNT.test(name) && isDecimal(value)) return toDecimal(value);
    if (Object.prototype.toString.call(value) !== "[object Object]")
      return Array.isArray(value) ? descend(value) : value;
    return descend(Object.fromEntries(Object.entries(value as object).sort(([a], [b]) => (a < b ? -1 : 1))));
  });
  return digest(encode([verb, canonical]), 32);
}
