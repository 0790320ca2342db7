import { createHash, randomUUID } from "node:crypto";
import { type Account, DAY, type Instrument, type Kit, Reply, type Request } from "../../kit/index.js";

export const ACCOUNT_NUMBER = "48151623";
const FIRST_HASH = "7C1E5A90B3D24F68".repeat(4);
const TITLES: Readonly<Record<number, string>> = { 400: "Bad Request", 401: "Unauthorized", 404: "Not Found" };

/** The error of the market-data API, which the gateway in front of both APIs uses too. */
export function problem(status: number, detail: string): Reply {
  const errors = [{ id: randomUUID(), status, title: TITLES[status] ?? "Error", detail }];
  return new Reply(status, { errors }, { "schwab-client-correlid": randomUUID() });
}

/** The error of the trader API. */
export function refusal(status: number, message: string): Reply {
  return new Reply(status, { message }, { "schwab-client-correlid": randomUUID() });
}

export function hashOf({ id }: Pick<Account, "id">): string {
  return id === ACCOUNT_NUMBER ? FIRST_HASH : createHash("sha256").update(id).digest("hex").toUpperCase();
}

export function accountIn({ accounts }: Kit, { params }: Request): Account {
  const account = accounts.find((each) => hashOf(each) === params.hash);
  if (!account) throw refusal(400, "The path must hold the hash of one of your accounts");
  return account;
}

/** Whole seconds, and a zone without a colon. */
export function traderTime(time: number): string {
  return `${new Date(time).toISOString().slice(0, 19)}+0000`;
}

/** Tests a time against two required parameters, at most a year apart. */
export function windowOf({ query }: Request, start: string, end: string): (time: number) => boolean {
  const [from = 0, to = 0] = [start, end].map((name) => {
    const text = query.get(name) ?? "";
    if (/^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(text) && !Number.isNaN(Date.parse(text))) return Date.parse(text);
    throw refusal(400, `${name} must be an ISO 8601 time in UTC`);
  });
  if (from > to || to - from > 366 * DAY) throw refusal(400, `${start} and ${end} must be in order and within a year`);
  return (time) => time >= from && time <= to;
}

export const cusipOf = ({ id, isin }: Instrument): string => (isin?.startsWith("US") ? isin.slice(2, 11) : `SIM${id}`);
export const isFund = ({ symbol }: Instrument): boolean => symbol === "SPY";

/** An instrument as the trader API shows it. Live, a stock has no description. */
export function traderInstrument({ isRealistic }: Kit, instrument: Instrument): Record<string, unknown> {
  const { id, symbol, name, kind, option } = instrument;
  const common = { cusip: cusipOf(instrument), symbol, description: name, instrumentId: id };
  if (isFund(instrument)) return { assetType: "COLLECTIVE_INVESTMENT", ...common, type: "EXCHANGE_TRADED_FUND" };
  if (kind === "fund") return { assetType: "MUTUAL_FUND", ...common };
  if (kind === "bond") return { assetType: "FIXED_INCOME", ...common };
  if (!option) return { assetType: "EQUITY", ...common, description: isRealistic ? undefined : name };
  const terms = { putCall: option.right.toUpperCase(), underlyingSymbol: option.underlying.symbol };
  return { assetType: "OPTION", ...common, type: "VANILLA", ...terms };
}
