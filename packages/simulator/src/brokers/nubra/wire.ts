import { Reply } from "../../kit/index.js";
import { isoDate, isRecord } from "../../kit/internal.js";

export const CLIENT_CODE = "SM0042";
export const IST_OFFSET_MS = 5.5 * 3_600_000;

export function failure(status: number, error: string, code = ""): Reply {
  return new Reply(status, { error, nubra_error_code: code });
}

export const indianDay = (time: number): string => isoDate(time + IST_OFFSET_MS);

export const paise = (rupees: number): number => Math.round(rupees * 100) + 0;

/** The last digits are never round, so that a client which reads them as a double is found out. */
export const nanos = (ms: number): bigint => BigInt(Math.floor(ms)) * 1_000_000n + 123_457n;

export const stamp = (ms: number): string => new Date(ms).toISOString().replace("Z", "123457Z");

export const percent = (change: number, base: number): number => (base === 0 ? 0 : (100 * change) / Math.abs(base));

/** The value at a path of keys, if every step is an object. */
export function dig(value: unknown, ...path: string[]): unknown {
  return path.reduce((held, key) => (isRecord(held) ? held[key] : undefined), value);
}

export function records(value: unknown): Record<string, unknown>[] {
  if (Array.isArray(value) && value.length > 0 && value.every(isRecord)) return value;
  throw failure(400, "A list of objects is expected");
}
