import { add } from "../../../src/model/decimal.js";

/** Made-up statements, written in each form that a query can be set to. */
export const ACCOUNT = "U5550001";

export const trade = (fields = {}) => ({
  accountId: ACCOUNT,
  currency: "USD",
  assetCategory: "STK",
  symbol: "ACME",
  description: "ACME & SÖHNE",
  conid: "4001",
  isin: "US0000000010",
  multiplier: "1",
  dateTime: "20250314;103000",
  reportDate: "20250314",
  transactionType: "ExchTrade",
  buySell: "BUY",
  quantity: "10",
  tradePrice: "25.5",
  proceeds: "-255",
  taxes: "0",
  ibCommission: "-1.25",
  ibCommissionCurrency: "USD",
  transactionID: "9001",
  ibExecID: "0000aaaa.0001.01.01",
  levelOfDetail: "EXECUTION",
  ...fields,
});

export const cash = (fields = {}) => ({
  accountId: ACCOUNT,
  currency: "USD",
  symbol: "ACME",
  description: "ACME(US0000000010) CASH DIVIDEND",
  dateTime: "20250602;202000",
  reportDate: "20250602",
  amount: "12.4",
  type: "Dividends",
  transactionID: "9100",
  levelOfDetail: "DETAIL",
  ...fields,
});

const SECTIONS = {
  Trade: ["Trades", "TRNT"],
  CashTransaction: ["CashTransactions", "CTRN"],
  CorporateAction: ["CorporateActions", "CORP"],
  Transfer: ["Transfers", "TRFR"],
  OptionEAE: ["OptionEAE", "OPTT"],
  SalesTax: ["SalesTaxes", "STAX"],
  TransactionTax: ["TransactionTaxes", "TRTX"],
  PriorPeriodPosition: ["PriorPeriodPositions", "PPPO"],
  OpenPosition: ["OpenPositions", "POST"],
  CashReportCurrency: ["CashReport", "CRTT"],
  ChangeInDividendAccrual: ["ChangeInDividendAccruals", "CDIV"],
  StatementOfFundsLine: ["StmtFunds", "STFU"],
};
const HEADER = { accountId: ACCOUNT, fromDate: "20250101", toDate: "20251231" };

const attributes = (fields) =>
  Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${String(value).replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`)
    .join("");

/** Each statement is `{ header?, base?, Trade: [rows], ... }`. */
export function xml(...statements) {
  const written = statements.map(({ header, base, ...sections }) => [
    `<FlexStatement${attributes({ ...HEADER, ...header })}>`,
    base ? `<AccountInformation currency="${base}" />` : [],
    Object.entries<object[]>(sections).map(([name, rows]) => [
      `<${SECTIONS[name][0]}>`,
      rows.map((row) => `<${name}${attributes(row)} />`),
      `</${SECTIONS[name][0]}>`,
    ]),
    "</FlexStatement>",
  ]);
  const list = ["<FlexStatements>", written, "</FlexStatements>"];
  return ['<FlexQueryResponse queryName="test" type="AF">', list, "</FlexQueryResponse>"].flat(9).join("\n");
}

const HEADINGS = {
  accountId: "ClientAccountID",
  currency: "CurrencyPrimary",
  assetCategory: "AssetClass",
  buySell: "Buy/Sell",
  dateTime: "Date/Time",
  position: "Quantity",
  notes: "Notes/Codes",
};

export function csv({ separator = ",", quotes = true, records = false, codes = false }, ...statements) {
  const lines = statements.flatMap(({ header, base: _, ...sections }) => {
    const tables = Object.entries<object[]>(sections).flatMap(([name, rows]) => {
      const [fields, code] = [[...new Set(rows.flatMap(Object.keys))], SECTIONS[name][1]];
      const headings = fields.map((field) => HEADINGS[field] ?? field[0].toUpperCase() + field.slice(1));
      const table = [headings, ...rows.map((row) => fields.map((field) => row[field] ?? ""))].map((cells, at) =>
        codes ? [at === 0 ? "HEADER" : "DATA", code, ...cells] : cells,
      );
      return records ? [["BOS", code, "A title; trade date basis"], ...table, ["EOS", code, rows.length, 0]] : table;
    });
    const { accountId } = { ...HEADER, ...header };
    return records ? [["BOA", accountId], ...tables, ["EOA", accountId]] : tables;
  });
  const { accountId, fromDate, toDate } = { ...HEADER, ...statements[0].header };
  const all = records
    ? [["BOF", accountId, "test", 3, fromDate, toDate, `${toDate};040000`, 100, 100], ...lines, ["EOF"]]
    : lines;
  return all.map((cells) => cells.map((cell) => (quotes ? `"${cell}"` : cell)).join(separator)).join("\n");
}

export function sums(transactions) {
  const totals = {};
  for (const { currency, amount } of transactions) totals[currency] = add(totals[currency] ?? "0", amount);
  return totals;
}

/** What must not depend on how the file was saved. */
export function withoutRaw({ fills, transactions, positions, cash }) {
  const plain = (rows) => rows.map(({ raw: _, ...row }) => row);
  return { fills: plain(fills), transactions: plain(transactions), positions: plain(positions), cash };
}

export const report = (currency, endingCash, fields = {}) => ({ currency, startingCash: "0", endingCash, ...fields });

export const put = {
  assetCategory: "OPT",
  symbol: "ACME  250321P00020000",
  underlyingSymbol: "ACME",
  conid: "4002",
  isin: "",
  multiplier: "100",
  putCall: "P",
  strike: "20",
  expiry: "20250321",
};
