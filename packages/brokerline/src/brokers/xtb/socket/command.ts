import { parseJson, stringifyJson } from "@brokerline/runtime";
import { BrokerError } from "../../../core/errors.js";
import type { WireRequest } from "../../../http/wire.js";

/** A larger command makes the server close the socket. */
const LARGEST_COMMAND_BYTES = 1000;
/** Room for the longest tag. */
const TAG_BYTES = 30;

export interface Command {
  readonly command: string;
  readonly arguments?: object;
}

export function fits(command: object): boolean {
  return Buffer.byteLength(stringifyJson(command)) + TAG_BYTES <= LARGEST_COMMAND_BYTES;
}

export function objectIn(text: string): Record<string, unknown> | undefined {
  try {
    const value = parseJson(text);
    return typeof value === "object" && value !== null && !Array.isArray(value)
      ? (value as Record<string, unknown>)
      : undefined;
  } catch {
    return undefined;
  }
}

function refuse(problem: string): never {
  throw new BrokerError("invalid_argument", problem);
}

/** The command that a request stands for. */
export function commandOf({ operation, target, body }: WireRequest): Command {
  // The trading guard takes any GET for a read, whatever its path.
  if (operation.method !== "POST" || target.includes("?")) refuse("a command is POST /<name>, with no query");
  const name = operation.id === "undescribed" ? target.slice(1) : operation.id;
  // Parsed and written again, so that no text in a body can reach the envelope.
  const args =
    body === undefined ? {} : (objectIn(Buffer.from(body).toString()) ?? refuse("the body must be a JSON object"));
  const command = Object.keys(args).length > 0 ? { command: name, arguments: args } : { command: name };
  return fits(command) ? command : refuse("the command is larger than the limit of 1 kB");
}
