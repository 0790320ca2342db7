import { BrokerError } from "../../../../core/errors.js";
import type { FlexRow } from "../types.js";

/** The sections that are read: by the XML element of their rows, with their title in the query's settings. */
export const SECTION_TITLES = {
  AccountInformation: "Account Information",
  Trade: "Trades",
  CashTransaction: "Cash Transactions",
  CorporateAction: "Corporate Actions",
  Transfer: "Transfers",
  OptionEAE: "Option Exercises, Assignments and Expirations",
  SalesTax: "Sales Tax Details",
  TransactionTax: "Transaction Fees",
  PriorPeriodPosition: "Prior Period Positions",
  OpenPosition: "Open Positions",
  CashReportCurrency: "Cash Report",
} as const;

export type Section = keyof typeof SECTION_TITLES;

/** One account over one period, as XML and CSV both give it. A section that the query lacks is absent. */
export interface Report {
  /** `accountId`, `fromDate` and `toDate`, where the file has them. */
  readonly header: FlexRow;
  readonly sections: Partial<Record<Section, FlexRow[]>>;
}

export interface ParsedFile {
  readonly reports: Report[];
  /** IBKR's own remarks. */
  readonly messages: string[];
}

export function unreadable(problem: string, nextStep = "Download the statement again."): BrokerError {
  return new BrokerError("invalid_argument", `The Flex statement cannot be read: ${problem}`, {
    broker: "ibkr",
    nextStep,
  });
}

/** A row takes up to 5 kB, and running out of heap would end the process. */
const MOST_ROWS = 500_000;

export function checkRowCount(count: number): void {
  if (count > MOST_ROWS) throw unreadable("it has more than 500,000 rows", "Run the query for a shorter period.");
}

export function notFlex(what: string): BrokerError {
  return unreadable(what, "Run an Activity or Trade Confirmation Flex Query, and save its result as XML or CSV.");
}

/** A file's text, fit for a message. */
export const quoted = (text: string): string => JSON.stringify(text.slice(0, 60)).replace(/\p{Cc}/gu, "?");
