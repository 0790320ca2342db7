import { BrokerError, type BrokerErrorFacts, messageOf } from "../core/errors.js";
import type { Secrets } from "../core/secrets.js";

/** A token, or a function that gives a current one each time it is needed. */
export type Token = string | (() => string | Promise<string>);

export async function tokenFrom(token: Token, secrets: Secrets): Promise<string> {
  try {
    const value = typeof token === "function" ? await token() : token;
    secrets.add(value);
    return value;
  } catch (error) {
    throw unavailable(`The function for the access token failed: ${reasonOf(error, secrets)}`, true);
  }
}

export function unavailable(message: string, retryable: boolean): BrokerError {
  return new BrokerError("otp_unavailable", message, { retryable });
}

/** A refusal that says nothing against the request: the server is overloaded, or limits its rate. */
export function busy(message: string, facts?: BrokerErrorFacts): BrokerError {
  return new BrokerError("otp_unavailable", message, { ...facts, retryable: true, details: { busy: true } });
}

/** A library's or server's words, fit to show. The error itself is dropped: it can hold the credentials that were sent. */
export function reasonOf(error: unknown, secrets: Secrets): string {
  const { responseText, cause } = Object(error) as { responseText?: string; cause?: unknown };
  const reason = responseText ?? (messageOf(cause ?? error) || String(Object(cause ?? error).code));
  return secrets
    .redact(reason)
    .replace(/\p{Cc}/gu, " ")
    .slice(0, 300);
}

export function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new BrokerError("invalid_config", message);
}

export function demandPositive(source: string, values: Record<string, number | undefined>): void {
  for (const [name, value] of Object.entries(values)) {
    demand(value === undefined || value > 0, `${source}: \`${name}\` must be a number above 0`);
  }
}
