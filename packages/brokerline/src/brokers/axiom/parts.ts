import type { components, operations, paths } from "@brokerline/axiom-api";
import type { Foundation } from "../../client/foundation.js";
import { unknownSymbol } from "../../client/instruments.js";
import { BrokerError, isBrokerError } from "../../core/errors.js";
import { type Decimal, toDecimal } from "../../model/decimal.js";
import type { AxiomTokens } from "./auth/tokens.js";

export type Schemas = components["schemas"];
export type Parts = Foundation<"axiom", paths, operations, AxiomTokens>;

export function unreadable(operation: string, expected: string): BrokerError {
  return new BrokerError("invalid_reply", `axiom ${operation}: the reply is not ${expected}`, {
    broker: "axiom",
    operation,
  });
}

/** What Axiom answers for an address that it does not know is unconfirmed, so `null` is allowed for. */
export function recordOf<Found extends object>(operation: string, address: string, reply: Found): Found {
  if (reply === null) throw unknownSymbol(address);
  if (typeof reply !== "object" || Array.isArray(reply)) throw unreadable(operation, "a record");
  return reply;
}

export function rowsOf<Row>(operation: string, reply: Row[]): Row[] {
  if (Array.isArray(reply)) return reply;
  throw unreadable(operation, "a list");
}

export function decimalIn(operation: string, value: unknown): Decimal {
  const decimal = toDecimal(value);
  if (decimal === undefined) throw unreadable(operation, "made of the amounts that were expected");
  return decimal;
}

/** For a route that has two forms. Where one is retired, the other is tried, and is the first from then on. */
export function eitherForm<Form>(first: Form, second: Form): <T>(read: (form: Form) => Promise<T>) => Promise<T> {
  let forms = [first, second] as const;
  return async (read) => {
    const [usual, other] = forms;
    try {
      return await read(usual);
    } catch (error) {
      if (!isBrokerError(error) || error.status !== 404) throw error;
      const result = await read(other);
      forms = [other, usual];
      return result;
    }
  };
}
