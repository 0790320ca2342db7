import { type Account, type Kit, Reply, type Request } from "../../kit/index.js";
import { round } from "../../kit/internal.js";

export const ACCOUNT_NUMBER = "5WX48151";

export interface Reason {
  readonly code: string;
  readonly message: string;
}

export const failure = (status: number, code: string, message: string, errors?: readonly object[]): Reply =>
  new Reply(status, { error: { code, message, errors } });

export const notFound = (what: string): Reply => failure(404, "record_not_found", `There is no such ${what}`);

export const preflightFailure = (reason: Reason): Reply =>
  failure(422, "preflight_check_failure", "The order did not pass its checks", [reason]);

export const malformed = (domain: string, reason: string): Reply =>
  failure(400, "validation_error", "The request is not valid", [{ domain, reason }]);

export const wrapped = ({ path }: Request, data: unknown): object => ({ data, context: path });

export function accountIn(kit: Kit, { params }: Request): Account {
  const account = kit.accountById(params.account);
  if (!account) throw failure(403, "not_permitted", "You have no access to this account");
  return account;
}

/** A whole amount ends in `.0`. */
export function money(amount: number): string {
  const text = round(amount, 9).toFixed(9).replace(/0+$/, "");
  return text.endsWith(".") ? `${text}0` : text;
}

/** An amount with no sign, and beside it the way in which it moves the account. */
export const withEffect = (name: string, amount: number): Record<string, string> => ({
  [name]: money(Math.abs(amount)),
  [`${name}-effect`]: amount === 0 ? "None" : amount < 0 ? "Debit" : "Credit",
});

export const zoned = (time: number): string => new Date(time).toISOString().replace("Z", "+00:00");

/** Tests a time against the optional bounds of a query, which are both included. */
export function windowOf({ query }: Request): (time: number) => boolean {
  const bound = (name: string, suffix = ""): number | undefined => {
    const time = query.has(name) ? Date.parse(query.get(name) + suffix) : undefined;
    if (Number.isNaN(time)) throw malformed(name, "is invalid");
    return time;
  };
  const from = bound("start-at") ?? bound("start-date", "T00:00:00Z") ?? -Infinity;
  const to = bound("end-at") ?? bound("end-date", "T23:59:59.999Z") ?? Infinity;
  return (time) => time >= from && time <= to;
}

/** One page of rows that are given oldest first. The newest come first unless the query says otherwise. */
export function page<Row>(
  request: Request,
  rows: readonly Row[],
  sizes: { usual: number; most: number },
  render: (row: Row) => object,
): object {
  const { query } = request;
  const [size, index] = [Number(query.get("per-page") ?? sizes.usual), Number(query.get("page-offset") ?? 0)];
  if (!Number.isInteger(size) || size < 1 || size > sizes.most) throw malformed("per-page", "is out of range");
  if (!Number.isInteger(index) || index < 0) throw malformed("page-offset", "is invalid");
  const sorted = query.get("sort") === "Asc" ? rows : rows.toReversed();
  const items = sorted.slice(index * size, (index + 1) * size).map(render);
  const pagination = {
    ...{ "per-page": size, "page-offset": index, "item-offset": index * size, "current-item-count": items.length },
    ...{ "total-items": rows.length, "total-pages": Math.ceil(rows.length / size) },
    ...{ "previous-link": null, "next-link": null, "paging-link-template": null },
  };
  return { ...wrapped(request, { items }), pagination };
}
