import { Reply } from "../../kit/index.js";

/** A trading error's code starts with its status, except that of a malformed request. */
export const refusal = (status: number, message: string, more?: object): Reply =>
  new Reply(status, { code: status * 100_000 + 10_000, message, ...more });
export const malformed = (message: string): Reply => new Reply(422, { code: 40_010_001, message });
export const dataError = (status: number, message: string): Reply => new Reply(status, { message });

export const iso = (time: number): string => new Date(time).toISOString();

/** Amounts are text, to nine places at most and never with an exponent. */
export const text = (amount: number): string => (amount + 0).toFixed(9).replace(/\.?0+$/, "");
export const textOrNull = (amount: number | undefined): string | null => (amount === undefined ? null : text(amount));

/** `space` keeps apart the ids of orders, legs, assets and the like. */
export const uuid = (space: number, number: number | bigint | string): string =>
  `${String(space).padStart(8, "0")}-0000-4000-8000-${String(number).slice(-12).padStart(12, "0")}`;
export const SPACES = { order: 0, leg: 10, client: 20, asset: 30, activity: 40, fee: 41, account: 50 } as const;

const newYork = new Intl.DateTimeFormat("sv-SE", {
  timeZone: "America/New_York",
  dateStyle: "short",
  timeStyle: "medium",
});

/** `YYYY-MM-DD HH:mm:ss`. */
export const inNewYork = (time: number): string => newYork.format(time);

export function timeIn(query: URLSearchParams, name: string, refuse: (message: string) => Reply): number | undefined {
  const value = query.get(name);
  if (value === null) return undefined;
  const time = /^\d{4}-\d\d-\d\d(T.*(Z|[+-]\d\d:\d\d))?$/.test(value) ? Date.parse(value) : Number.NaN;
  if (Number.isNaN(time)) throw refuse(`invalid ${name}`);
  return time;
}

export function sizeIn(
  query: URLSearchParams,
  name: string,
  usual: number,
  most: number,
  refuse: (message: string) => Reply,
): number {
  const size = Number(query.get(name) ?? usual);
  if (!Number.isInteger(size) || size < 1 || size > most) throw refuse(`${name} must be from 1 to ${most}`);
  return size;
}

/** One page of a list that goes by `page_token`. */
export function pageOf<Row>(
  rows: readonly Row[],
  query: URLSearchParams,
  size: number,
): { rows: Row[]; next_page_token: string | null } {
  const start = Number(Buffer.from(query.get("page_token") ?? "", "base64").toString());
  if (!Number.isInteger(start) || start < 0) throw dataError(400, "invalid page_token");
  const end = start + size;
  return { rows: rows.slice(start, end), next_page_token: end < rows.length ? btoa(String(end)) : null };
}
