import { BrokerError } from "./errors.js";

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
