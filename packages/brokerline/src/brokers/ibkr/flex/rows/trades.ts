import type { Fill, Transaction, TransactionKind } from "../../../../model/account.js";
import { abs, add, negate } from "../../../../model/decimal.js";
import { unreadable } from "../file/report.js";
import type { FlexRow } from "../types.js";
import type { Ids } from "./ids.js";
import { firstCurrency, instrumentOf, rateOf, UNNAMED } from "./instrument.js";
import { type Row, rowsIn, type Source } from "./row.js";
import { cashOf, type TradeCash, type Traded } from "./trade-cash.js";

const OPTION_EVENTS: Readonly<Record<string, TransactionKind>> = {
  A: "assignment",
  Assignment: "assignment",
  Ex: "exercise",
  Exercise: "exercise",
  Ep: "expiry",
  Expiration: "expiry",
};

export interface Trade extends Traded, TradeCash {
  readonly id: string;
  readonly orderId: string | undefined;
  readonly time: Date;
  readonly kind: TransactionKind;
  /** It takes back an earlier trade. */
  readonly isCancellation: boolean;
}

/** Orders, closed lots and totals stand among the executions, with the same fields. */
function executionsIn(source: Source): Row[] {
  const rows = rowsIn(source, "Trade");
  // Without Level of Detail, only a blank Transaction Type gives them away.
  const hasTypes = rows.some((row) => row.text("transactionType"));
  const executions = rows.filter((row) => {
    const level = row.text("levelOfDetail");
    return level ? level.toUpperCase() === "EXECUTION" : !hasTypes || row.raw.transactionType !== "";
  });
  if (rows.length === 0 || executions.length > 0) return executions;
  throw unreadable("it has totals of trades, and no executions", "In the query's Trades section, tick Executions.");
}

/** What an option's or a share's row and the event that caused it have in common. */
export const eventKey = (row: Row): string =>
  `${row.id("conid") ?? row.text("symbol")} ${row.day("tradeDate") ?? row.day("date") ?? row.day("dateTime")}`;

/** An option's end is a trade at a price of 0. Its notes say which kind, or else the section of such events does. */
function optionEvent(row: Row, events: ReadonlyMap<string, string | undefined>): TransactionKind | undefined {
  const notes = (row.text("notes") ?? row.text("code") ?? "").split(";");
  const word = notes.find((note) => Object.hasOwn(OPTION_EVENTS, note)) ?? events.get(eventKey(row));
  return word ? OPTION_EVENTS[word] : undefined;
}

export function tradesIn(source: Source, ids: Ids): Trade[] {
  const eventRows = rowsIn(source, "OptionEAE").filter((row) =>
    Object.hasOwn(OPTION_EVENTS, row.text("transactionType") ?? ""),
  );
  const events = new Map(eventRows.map((row) => [eventKey(row), row.text("transactionType")]));
  return executionsIn(source).map((row) => {
    const instrument = instrumentOf(row);
    const size = row.decimal("quantity") ?? row.missing("Quantity");
    const side = row.text("buySell");
    const quantity = side === "SELL" && !size.startsWith("-") ? negate(size) : size;
    const price = row.decimal("tradePrice") ?? row.decimal("price") ?? row.missing("Trade Price");
    const { amount, commission, commissionCurrency, tax } = cashOf({ row, instrument, quantity, price });
    const event = price === "0" ? optionEvent(row, events) : undefined;
    if (!instrument.symbol || (instrument.assetClass === "forex" && !firstCurrency(row))) {
      row.warn(
        "Symbol and Asset Class",
        "Some trades name no instrument. If they are currency trades, each lacks one of its two currencies.",
      );
    }
    return {
      row,
      instrument,
      quantity,
      price,
      amount,
      commission,
      commissionCurrency,
      tax,
      // The execution's id comes first, because the Web API knows a trade by it.
      id: ids.of(row, "", row.id("ibExecID") ?? row.id("execID") ?? row.id("transactionID") ?? row.id("tradeID")),
      orderId: row.id("ibOrderID") ?? row.id("orderID"),
      time: row.time(),
      kind: event ?? (instrument.assetClass === "forex" ? "currency_trade" : "trade"),
      isCancellation: row.text("transactionType")?.endsWith("Cancel") === true || side?.endsWith("(Ca.)") === true,
    };
  });
}

export function fillOf(trade: Trade): Fill<FlexRow> {
  const { row, instrument, quantity, commission, commissionCurrency, tax } = trade;
  const isForeign = commissionCurrency !== instrument.currency && commission !== undefined && commission !== "0";
  return {
    id: trade.id,
    accountId: row.accountId,
    orderId: trade.orderId,
    ...instrument,
    symbol: instrument.symbol ?? UNNAMED,
    side: quantity.startsWith("-") ? "sell" : "buy",
    quantity: abs(quantity),
    price: trade.price,
    fee: commission && tax && !isForeign ? add(commission, tax) : commission,
    feeCurrency: isForeign ? commissionCurrency : undefined,
    time: trade.time,
    raw: row.raw,
  };
}

/** A currency trade has a row for its other side, and a commission in another currency has its own. */
export function transactionsOf(trade: Trade): Transaction<FlexRow>[] {
  const { id, row, instrument, kind, quantity, price, commission, commissionCurrency } = trade;
  const { currency } = instrument;
  const first = kind === "currency_trade" ? firstCurrency(row) : undefined;

  const main: Transaction<FlexRow> = {
    id,
    accountId: row.accountId,
    type: kind === "trade" || kind === "currency_trade" ? "trade" : "other",
    kind,
    time: trade.time,
    settlementDay: row.day("settleDateTarget") ?? row.day("settleDate"),
    ...instrument,
    quantity,
    price,
    amount: trade.amount,
    fee: commissionCurrency === currency ? commission : undefined,
    tax: trade.tax,
    exchangeRate: first ? { from: first, to: currency, rate: price } : rateOf(row),
    description: trade.isCancellation
      ? `Cancelled: ${row.text("description") ?? instrument.symbol}`
      : row.text("description"),
    orderId: trade.orderId,
    raw: row.raw,
  };
  const rows = [main];
  const further = (suffix: string, terms: Pick<Transaction, "currency" | "amount"> & Partial<Transaction>): void => {
    const { accountId, type, time, settlementDay, symbol, description, orderId, raw } = main;
    rows.push({
      id: `${id}:${suffix}`,
      accountId,
      type,
      kind,
      time,
      settlementDay,
      symbol,
      description,
      orderId,
      ...terms,
      raw,
    });
  };
  if (first) further(first, { currency: first, amount: quantity, exchangeRate: main.exchangeRate });
  if (commission && commission !== "0" && commissionCurrency !== currency) {
    further("fee", {
      type: "fee",
      kind: "fee",
      currency: commissionCurrency,
      amount: negate(commission),
      fee: commission,
    });
  }
  return rows;
}
