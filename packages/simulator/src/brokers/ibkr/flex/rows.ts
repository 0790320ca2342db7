import { type Account, type Instrument, type LedgerEntry, multiplierOf } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { securityType, tickerOf } from "../listings.js";
import { executionIdOf } from "../orders/trades.js";
import { compactDay, dateTime, reportDayOf } from "./days.js";

export type Attributes = Readonly<Record<string, string | number | undefined>>;
export type RowName = "Trade" | "CashTransaction" | "CorporateAction" | "Transfer" | "TransactionTax";

const OPTION_NOTES: Partial<Record<LedgerEntry["kind"], string>> = { exercise: "Ex", assignment: "A", expiry: "Ep" };
const CASH_TYPES: Partial<Record<LedgerEntry["kind"], string>> = {
  dividend: "Dividends",
  withholding: "Withholding Tax",
  fee: "Other Fees",
  deposit: "Deposits/Withdrawals",
  withdrawal: "Deposits/Withdrawals",
};

function contractOf(instrument: Instrument | undefined): Attributes {
  const { option, future } = instrument ?? {};
  const expiry = option?.expiry ?? future?.expiry;
  return {
    assetCategory: instrument && securityType(instrument),
    symbol: instrument?.symbol,
    conid: instrument?.id,
    isin: instrument?.isin,
    underlyingSymbol: instrument && (option || future) && tickerOf(instrument),
    multiplier: instrument ? (instrument.kind === "bond" ? 1 : multiplierOf(instrument)) : 0,
    strike: option?.strike,
    expiry: expiry && compactDay(expiry),
    putCall: option?.right[0]?.toUpperCase(),
  };
}

/** What a margined trade settles in cash. */
export const gainOf = ({ amount, fee, tax }: LedgerEntry): number => round(amount + fee + tax);

function trade(entry: LedgerEntry): Attributes {
  const { id, kind, instrument, quantity, price, amount, fee, tax, currency, executionId, orderId } = entry;
  const isBooked = kind in OPTION_NOTES || (kind === "trade" && entry.relatedId !== undefined);
  const isMargined = instrument?.isMargined === true;
  return {
    description: instrument?.name,
    tradeID: id,
    tradeDate: compactDay(reportDayOf(entry.time)),
    settleDateTarget: compactDay(entry.settlementDay),
    transactionType: isBooked ? "BookTrade" : "ExchTrade",
    buySell: quantity < 0 ? "SELL" : "BUY",
    quantity,
    tradePrice: price,
    proceeds: isMargined ? round(-quantity * price * multiplierOf(instrument)) : gainOf(entry),
    taxes: -tax,
    ibCommission: -fee,
    ibCommissionCurrency: currency,
    netCash: amount,
    mtmPnl: isMargined ? gainOf(entry) : 0,
    notes: OPTION_NOTES[kind],
    ibOrderID: orderId ?? id,
    ibExecID: isBooked ? undefined : executionIdOf(executionId ?? id),
    levelOfDetail: "EXECUTION",
  };
}

/** The ledger's two entries are one trade, in the currency of the first. */
function currencyTrade(paid: LedgerEntry, got: LedgerEntry): Attributes {
  const symbol = `${got.currency}.${paid.currency}`;
  const price = round(Math.abs(gainOf(paid) / got.amount), 6);
  const pair = { assetCategory: "CASH", symbol, description: symbol, multiplier: 1 };
  return { ...trade({ ...paid, quantity: got.amount, price }), ...pair, netCash: 0 };
}

function particulars(entry: LedgerEntry, { ledger }: Account): [RowName, Attributes] | undefined {
  const { id, kind, amount, quantity, description, instrument } = entry;
  const [settleDate, date] = [compactDay(entry.settlementDay), compactDay(reportDayOf(entry.time))];
  if (kind === "currency_trade") {
    const second = ledger.find(({ relatedId }) => relatedId === id);
    if (second) return ["Trade", currencyTrade(entry, second)];
    if (entry.relatedId !== undefined) return undefined;
  }
  if (instrument && (kind === "trade" || kind in OPTION_NOTES)) return ["Trade", trade(entry)];
  if (kind === "split" || kind === "corporate_action") {
    const type = kind === "split" ? "FS" : "TC";
    return [
      "CorporateAction",
      { description, type, quantity, proceeds: amount, amount: -amount, actionID: id, levelOfDetail: "DETAIL" },
    ];
  }
  if (kind === "transfer") {
    const direction = amount < 0 || quantity < 0 ? "OUT" : "IN";
    return ["Transfer", { description, date, type: "INTERNAL", direction, quantity, cashTransfer: amount }];
  }
  if (kind === "tax") {
    const tax = { taxDescription: description, taxAmount: amount, tradeId: id, source: "STANDALONE" };
    return ["TransactionTax", { date: dateTime(entry.time), ...tax }];
  }
  const interest = `Broker Interest ${amount < 0 ? "Paid" : "Received"}`;
  const type = kind === "interest" ? interest : (CASH_TYPES[kind] ?? "Commission Adjustments");
  return ["CashTransaction", { description, settleDate, type, amount, levelOfDetail: "DETAIL" }];
}

/** A ledger's entry as a row of a statement. The second half of a currency trade has none of its own. */
export function rowOf(entry: LedgerEntry, account: Account): [RowName, Attributes] | undefined {
  const [name, own] = particulars(entry, account) ?? [];
  const common = {
    accountId: account.id,
    currency: entry.currency,
    fxRateToBase: entry.rate,
    ...contractOf(entry.instrument),
    reportDate: compactDay(reportDayOf(entry.time)),
    ...(name !== "TransactionTax" && { transactionID: entry.id, dateTime: dateTime(entry.time) }),
  };
  return name && [name, { ...common, ...own }];
}
