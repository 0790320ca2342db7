import type { Fill } from "../../../model/account.js";
import { contractText } from "../../../model/contract.js";
import { abs, toDecimal, unlessZero } from "../../../model/decimal.js";
import { dayIn, fromWallTime, isDay } from "../../../model/time.js";
import type { VenueCall } from "../../../orders/venue.js";
import { incomplete } from "../../../paging/pages.js";
import type { TimeRange } from "../../../paging/windows.js";
import type { Schemas } from "../api.js";
import { multiplierAt, nameKey, rightOf } from "../instruments/master.js";
import { type TermsBook, termsOf } from "../instruments/terms.js";
import type { Parts } from "../parts.js";
import { listed } from "../portfolio.js";
import { CURRENCY, dashedDay, TIME_ZONE } from "../units.js";

export type ReportRow = Schemas["Trade"];

const MONTHS = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".split(" ");

/** Nubra does not publish how its back office writes a day, so the forms in use in India are all read. */
function dayOf(value: unknown): string | undefined {
  const text = String(value).trim().toUpperCase();
  const [, day = "", month = "", year] = /^(\d\d?)[-/ ]?(\d\d(?=[-/ ])|[A-Z]{3})[-/ ]?(\d{4})/.exec(text) ?? [];
  const number = String(MONTHS.indexOf(month) + 1 || month).padStart(2, "0");
  return [text.slice(0, 10), dashedDay(text), `${year}-${number}-${day.padStart(2, "0")}`].find(isDay);
}

function timeOf({ trade_date, trade_time }: ReportRow): Date | undefined {
  const [, hours = "0", rest = "00:00", half] = /(\d\d?):(\d\d:\d\d)\S*\s*([AP]M)?/i.exec(trade_time ?? "") ?? [];
  const hour = half ? (Number(hours) % 12) + (/P/i.test(half) ? 12 : 0) : Number(hours);
  const day = dayOf(trade_date);
  return day ? fromWallTime(`${day}T${String(hour).padStart(2, "0")}:${rest}`, TIME_ZONE) : undefined;
}

/** The back office has its own names for an exchange's segments. */
const exchangeOf = ({ exchange }: ReportRow): string =>
  /^(BSE|BFO)/i.test(exchange ?? "") ? "BSE" : /^MCX/i.test(exchange ?? "") ? "MCX" : "NSE";

/** A contract that has expired is in no master, and goes by its terms. */
function instrumentOf(
  book: TermsBook,
  raw: ReportRow,
): Pick<Fill, "symbol" | "instrumentId" | keyof ReturnType<typeof termsOf>> {
  const [name, exchange] = [nameKey(raw.symbol || raw.cap_symbol || ""), exchangeOf(raw)];
  const [right, day] = [rightOf(raw.option_type), dayOf(raw.expiry_date)];
  // A share's row may carry a placeholder, such as the year 1900.
  const expiry = day && day > "2000" ? day : undefined;
  const strike = right && unlessZero(raw.strike_price);
  const isUnread = !day && /[1-9]/.test(raw.expiry_date ?? "");
  if (!name || isUnread || (right && !(expiry && strike)))
    throw incomplete("trades", "a row does not say what was traded");
  const listing = book.find((master) =>
    (master.exchange === exchange ? [...master.bySymbol(name), ...(expiry ? master.byAsset(name) : [])] : []).find(
      (each) => each.expiry === expiry && each.strike === strike && each.right === right,
    ),
  );
  if (listing) return { symbol: listing.symbol, instrumentId: listing.id, ...termsOf(listing) };
  const common = { currency: CURRENCY, multiplier: multiplierAt(exchange) };
  if (!expiry) return { symbol: name, ...common };
  const terms = { underlying: name, expiry, strike, right };
  return {
    symbol: contractText({ symbol: name, ...terms }),
    assetClass: right ? "option" : "future",
    ...terms,
    ...common,
  };
}

function toFill(book: TermsBook, accountId: string, raw: ReportRow): Fill<ReportRow> {
  const side = ({ B: "buy", S: "sell" } as const)[nameKey(raw.trade_type ?? "").charAt(0)];
  const [quantity, price, time] = [unlessZero(raw.quantity), toDecimal(raw.price), timeOf(raw)];
  if (!side || !quantity || !price || !time) throw incomplete("trades", "a row lacks its side, quantity, price or day");
  const instrument = instrumentOf(book, raw);
  // An exchange numbers its trades anew each day. `order_no` is not known to be Nubra's id of the order.
  const id = raw.trade_no ? [dayIn(time, TIME_ZONE), raw.order_no, raw.trade_no].filter(Boolean).join("-") : undefined;
  return { id, accountId, ...instrument, side, quantity: abs(quantity), price, time, raw };
}

/** The trade book of the Indian calendar days that a window touches. */
export async function reportedFills(parts: Parts, window: TimeRange, call: VenueCall): Promise<Fill<ReportRow>[]> {
  const midnight = (time: Date | number): string => `${dayIn(time, TIME_ZONE)}T00:00:00+05:30`;
  const body = { from_date: midnight(window.from), to_date: midnight(+window.to - 1), action_type: "VIEW" } as const;
  const rows = listed((await parts.transport.call("getTradebook", { body, signal: call.signal }))?.data, "trades");
  await parts.terms.load(rows.map(exchangeOf), call.signal);
  return rows.map((row) => toFill(parts.terms, call.accountId, row));
}
