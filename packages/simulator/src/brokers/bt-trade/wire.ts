import { type Account, type Kit, Reply, type Request } from "../../kit/index.js";
import { round } from "../../kit/internal.js";

/** The ids of a client's portfolios, joined. */
export const PORTFOLIO_KEY = "52001_52002";
export const NOT_FOUND = new Reply(404, "Content not found.");

const BUCHAREST = new Intl.DateTimeFormat("sv-SE", {
  timeZone: "Europe/Bucharest",
  dateStyle: "short",
  timeStyle: "medium",
});

/** What a clock in Bucharest shows, as an ISO time without a zone. */
export function localTime(time: number): string {
  return BUCHAREST.format(time).replace(" ", "T");
}

export function refusal(message: string): Reply {
  return new Reply(400, { message });
}

/** ASP.NET's answer to a field that it cannot bind. */
export function badField(name: string): Reply {
  return new Reply(400, { Message: "The request is invalid.", ModelState: { [name]: ["The value is not valid."] } });
}

/** A `DD.MM.YYYY` of a request, as `YYYY-MM-DD`. */
export function dayOf(value: unknown, name: string): string | undefined {
  if (value === null || value === undefined) return undefined;
  const day = String(value).split(".").reverse().join("-");
  if (!/^\d\d\.\d\d\.\d{4}$/.test(String(value)) || Number.isNaN(Date.parse(day))) throw badField(name);
  return day;
}

/** ASP.NET finds no route when a parameter is missing. */
export function parameter({ query }: Request, name: string): string {
  const value = query.get(name);
  if (!value) throw NOT_FOUND;
  return value;
}

export function portfolioOf(kit: Kit, portfolioKey: unknown): Account {
  const account = kit.accountById(portfolioKey);
  if (!account) throw refusal("Portofoliu necunoscut");
  return account;
}

export const portfolioIn = (kit: Kit, request: Request): Account =>
  portfolioOf(kit, parameter(request, "portfolioKey"));

export function money(amount: number, currency = "RON"): object {
  return { amount: round(amount), formatted: amount.toFixed(2).replace(".", ","), currency, direction: "none" };
}

/** Answers a `queryModel` with one page of `total` rows. */
export type Pager = (queryModel: unknown, total: number, rows: (offset: number, count: number) => object[]) => object;

export function pager(largestPage: number): Pager {
  return (queryModel, total, rows) => {
    const { page, pageSize } = Object(queryModel);
    if (![page, pageSize].every((value) => Number.isInteger(value) && value > 0)) throw badField("queryModel");
    const size = Math.min(pageSize, largestPage);
    return { Items: rows((page - 1) * size, size), Page: page, PageSize: size, TotalItemCount: total };
  };
}
