import { createHash } from "node:crypto";
import { Refusal } from "../errors.js";

export const MAX_KEY_LENGTH = 255;

/** Takes the key bare, or quoted as the IETF draft has it. */
export function idempotencyKey(header: string): string {
  const key = header.replace(/^"(.*)"$/, "$1");
  if (key.length <= MAX_KEY_LENGTH && /^[\x21-\x7e]+$/.test(key)) return key;
  throw new Refusal("invalid_request", `An Idempotency-Key is 1 to ${MAX_KEY_LENGTH} visible ASCII characters`);
}

function canonical(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The same for requests that differ only in spacing and the order of keys. It is stored in histories. */
export function fingerprintOf(request: unknown): string {
  return createHash("sha256").update(JSON.stringify(request, canonical)).digest("hex");
}
