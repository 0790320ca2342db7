import type { components, operations, paths } from "@brokerline/axiom-api";
import type { Foundation } from "../../client/foundation.js";
import { unknownSymbol } from "../../client/instruments.js";
import { BrokerError } from "../../core/errors.js";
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
