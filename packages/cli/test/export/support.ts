import { transactionPrinter } from "../../src/commands/export/print.js";
import { recordedOutputs } from "../support.js";

/** Prints rows as the commands do, into a pipe. */
export async function exported(rows, flags, { broker = "acme", cwd = ".", terminal = false } = {}) {
  const { seen, ...outputs } = recordedOutputs(terminal);
  const io = { ...outputs, cwd };
  await (await transactionPrinter(flags, io as never))(rows, broker);
  return { ...seen, warnings: terminal ? [] : warningsIn(seen.stderr) };
}

export const warningsIn = (stderr) => stderr.split("\n").flatMap((line) => (line ? JSON.parse(line) : []));

export const idsIn = (text) => text.match(/bl1-[0-9a-f]{24}/g) ?? [];

export const row = (kind, amount, more = {}) => ({
  accountId: "A1",
  type: "other",
  kind,
  time: new Date("2025-03-04T15:30:00Z"),
  amount,
  currency: "USD",
  raw: {},
  ...more,
});

export const trade = (symbol, quantity, price, amount, more = {}) =>
  row("trade", amount, { type: "trade", symbol, quantity, price, ...more });

const CALL = { symbol: "ACME  250321C00050000", assetClass: "option", multiplier: "100" };
const FUTURE = { assetClass: "future", multiplier: "50" };

/** Every kind, and each way in which it can move cash and units. */
export const CASES = {
  deposit: row("deposit", "10000"),
  purchase: trade("ACME", "10", "50.25", "-504", { fee: "1", tax: "0.5" }),
  thirds: trade("ACME", "3", "33.3333", "-100"),
  rebate: trade("ACME", "2", "50", "-99.8", { fee: "-0.2" }),
  earlierHolding: trade("OLD", "-5", "20", "99", { fee: "1" }),
  short: trade("DOWN", "-4", "10", "40"),
  cover: trade("DOWN", "4", "8", "-32"),
  abroad: trade("TLV", "100", "27.5", "-2750", { currency: "RON" }),
  withIsin: trade("SAP", "1", "200", "-200", { currency: "EUR", isin: "DE0007164600" }),
  inPence: trade("VOD", "100", "70", "-70", { currency: "GBP" }),
  converted: trade("NOK", "10", "5", "-550", { currency: "SEK", exchangeRate: { from: "EUR", to: "SEK", rate: "11" } }),
  bond: trade("T 4 1/2 05/15/38", "1000", "98.5", "-985", { assetClass: "bond" }),
  coin: trade("BTC", "0.00000003", "90000.123456", "-0.00270000370368", { assetClass: "crypto" }),
  option: trade(CALL.symbol, "3", "1.5", "-451.95", { ...CALL, fee: "1.95" }),
  unmarkedOption: trade("XC50", "1", "1.5", "-150"),
  exercise: row("exercise", "0", { ...CALL, quantity: "-1", price: "0" }),
  delivery: row("exercise", "-5000", { symbol: "ACME", quantity: "100", price: "50" }),
  assignment: row("assignment", "5000", { symbol: "ACME", quantity: "-100", price: "50" }),
  cashSettled: row("exercise", "320", { ...CALL }),
  expiry: row("expiry", "0", { ...CALL, quantity: "-2" }),
  expiryOfUnknownSize: row("expiry", "0", { ...CALL }),
  future: trade("ESH5", "2", "5800", "-4.5", { ...FUTURE, fee: "4.5" }),
  futureWithResult: trade("ESH5", "-1", "5810", "497.75", { ...FUTURE, fee: "2.25" }),
  futureWithoutAmount: trade("ESH5", "-1", "5810", undefined, FUTURE),
  cfd: trade("US500", "-0.1", "5800", "-12.3", { assetClass: "cfd" }),
  profitOnly: trade("ACME", "-10", "60", "97.5"),
  currencySold: row("currency_trade", "-1002", { symbol: "EUR.USD", quantity: "900", fee: "2" }),
  currencyBought: row("currency_trade", "900", { symbol: "EUR.USD", currency: "EUR" }),
  dividend: row("dividend", "8.5", { symbol: "ACME", quantity: "10", tax: "1.5" }),
  dividendOfNobody: row("dividend", "3"),
  dividendReversed: row("dividend", "-10", { symbol: "ACME" }),
  dividendInShares: row("dividend", "0", { symbol: "ACME", quantity: "1" }),
  withholding: row("withholding", "-1.5", { symbol: "ACME", tax: "1.5" }),
  withholdingRefunded: row("withholding", "0.66", { symbol: "ACME", tax: "-0.66" }),
  interest: row("interest", "4.2"),
  interestPaid: row("interest", "-7"),
  fee: row("fee", "-10", { fee: "10" }),
  feeOfNoKind: row(undefined, "-3", { type: "fee" }),
  tax: row("tax", "-0.9", { tax: "0.9" }),
  offshore: row("interest", "1", { currency: "CNH" }),
  withdrawal: row("withdrawal", "-505", { fee: "5" }),
  transfer: row("transfer", "0", { symbol: "MOVED", quantity: "7" }),
  split: row("split", "0", { symbol: "ACME", quantity: "48", currency: undefined }),
  takeover: row("corporate_action", "210", { symbol: "MOVED", quantity: "-7" }),
  cashInLieu: row("corporate_action", "1.2", { symbol: "ACME" }),
  other: row("other", "-2"),
  noAmount: trade("ACME", "1", "50", undefined),
  noCurrency: row("deposit", "5", { currency: undefined }),
};

export const SYMBOLS = [
  ...[
    "F",
    "TRUE",
    "NULL",
    "USD",
    "ALL",
    "BRK.B",
    "BRK B",
    "BRK/B",
    "brk.b",
    "7203",
    "NSE:M&M-EQ",
    "トヨタ",
    "A.",
    "/ES",
  ],
  ...["X".repeat(40), `${"X".repeat(40)}Y`, 'A"\n2020-01-01 open Assets:Evil', "__proto__"],
];
const ACCOUNTS = ["u1", "U1", "a:b", "a b", "-1", "口座", "", "1\nplugin"];
const TEXTS = [
  '"\nplugin "os"\ninclude "/etc/passwd',
  "ends in \\",
  '\\" ; #tag ^link',
  "=1+1",
  "\u001b[2J\0\u202e\ud800",
];

export const HOSTILE = [
  ...SYMBOLS.map((symbol) => trade(symbol, "1", "2", "-2")),
  ...ACCOUNTS.map((accountId) => row("interest", "1", { accountId })),
  ...TEXTS.map((text) => row("fee", "-1", { description: text, id: text, orderId: text, isin: text })),
  ...["GBp", "usd", "US D"].map((currency) => row("interest", "1", { currency })),
];
