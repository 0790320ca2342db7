import { Reply } from "../../kit/index.js";
import { commaList } from "../../kit/internal.js";

export const NO_CONTENT = new Reply(204);
export const FORBIDDEN = new Reply(403);
export const INVALID_SESSION = new Reply(401, { code: "NEXT_INVALID_SESSION" });

/** Nordnet publishes no list of its codes, so those that are made up here say so. */
export function badParameter(name: string): Reply {
  return new Reply(400, { code: "SIMULATED_BAD_PARAMETER", message: `The parameter ${name} is missing or wrong` });
}

export function orNoContent<Row>(rows: readonly Row[]): readonly Row[] | Reply {
  return rows.length > 0 ? rows : NO_CONTENT;
}

/** The rows that a comma-separated path parameter names. */
export function picked<Row>(rows: readonly Row[], field: keyof Row, list: string | undefined): readonly Row[] | Reply {
  return orNoContent(rows.filter((row) => commaList(list).includes(String(row[field]))));
}

export function wholeNumber(name: string, text: string | null | undefined, fallback?: number): number {
  if ((text === null || text === undefined) && fallback !== undefined) return fallback;
  if (!/^\d{1,15}$/.test(text ?? "")) throw badParameter(name);
  return Number(text);
}

export function amount(value: number, currency = "SEK"): { value: number; currency: string } {
  return { value, currency };
}
