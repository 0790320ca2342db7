import { readFlexStatement as read } from "brokerline/ibkr";
import { expect, test } from "vitest";
import { cash, put, report, trade, xml } from "./statements.js";

test.each([
  ["Dividends", "-3", { type: "dividend", kind: "dividend" }],
  ["Payment In Lieu Of Dividends", "3", { kind: "dividend" }],
  ["Withholding Tax", "-3", { kind: "withholding", tax: "3" }],
  ["871(m) Withholding", "3", { kind: "withholding", tax: "-3" }],
  ["Deposits/Withdrawals", "3", { type: "transfer", kind: "deposit" }],
  ["Deposits & Withdrawals", "-3", { type: "transfer", kind: "withdrawal" }],
  ["Bond Interest Paid", "-3", { type: "interest", kind: "interest" }],
  ["Commission Adjustments", "3", { type: "fee", kind: "fee", fee: "-3" }],
  ["Something New", "3", { type: "other", kind: "other" }],
])("%s of %s", async (type, amount, expected) => {
  expect((await read(xml({ CashTransaction: [cash({ type, amount })] }))).transactions).toMatchObject([
    { ...expected, amount },
  ]);
});

test("a correction is dated when it was booked, and a late dividend when it was paid", async () => {
  const CashTransaction = [
    cash({ reportDate: "20250604" }),
    cash({ dateTime: "20240602;202000", reportDate: "20250710" }),
  ];
  const { transactions } = await read(xml({ CashTransaction }));
  expect(transactions.map(({ time }) => time.toISOString())).toEqual([
    "2025-06-03T00:20:00.000Z",
    "2025-07-10T04:00:00.000Z",
  ]);
});

test("corporate actions, transfers and taxes add up to the Cash Report", async () => {
  const of = (fields) => ({ currency: "USD", symbol: "ACME", conid: "4001", ...fields });
  const statement = await read(
    xml({
      Trade: [trade({ taxes: "-1" })],
      TransactionTax: [of({ date: "20250314", taxAmount: "-1" }), of({ date: "20250401", taxAmount: "-0.3" })],
      CorporateAction: [
        of({ dateTime: "20250501;202500", type: "FS", quantity: "30", proceeds: "0" }),
        of({ dateTime: "20250502;202500", type: "TC", quantity: "-40", amount: "-1,200" }),
      ],
      Transfer: [of({ date: "20250601", direction: "OUT", quantity: "5", cashTransfer: "100" })],
      SalesTax: [{ currency: "USD", date: "20250701", salesTax: "-0.2" }],
      CashReportCurrency: [report("BASE_SUMMARY", "1"), report("USD", "842.25"), report("EUR", "5")],
    }),
  );
  expect(statement.transactions.map(({ kind, quantity }) => [kind, quantity])).toEqual([
    ["trade", "10"],
    ["tax", undefined],
    ["split", "30"],
    ["corporate_action", "-40"],
    ["transfer", "-5"],
    ["tax", undefined],
  ]);
  expect(statement.cash.map(({ unexplained }) => unexplained)).toEqual(["0", "5"]);
  expect(statement.warnings).toEqual([expect.stringContaining("5 EUR that no transaction explains")]);
});

test("rows without ids get distinct ones, which other rows do not shift", async () => {
  const twin = cash({ transactionID: undefined });
  const idsOf = async (CashTransaction) => (await read(xml({ CashTransaction }))).transactions.map(({ id }) => id);
  const ids = await idsOf([twin, twin]);
  expect(new Set(ids).size).toBe(2);
  expect((await idsOf([{ ...twin, amount: "1" }, twin, twin])).slice(1)).toEqual(ids);
});

test("positions are those of each account's last day, with lots counted once", async () => {
  const held = (position, fields = {}) => ({
    currency: "USD",
    symbol: "ACME",
    position,
    positionValue: `${position}0`,
    levelOfDetail: "SUMMARY",
    ...fields,
  });
  const lot = { levelOfDetail: "LOT" };
  const day = (accountId, toDate, OpenPosition) => ({ header: { accountId, toDate }, OpenPosition });
  const { positions } = await read(
    xml(
      day("U1", "20250102", [held("1")]),
      day("U1", "20250103", [held("5", { accountId: "U1F" }), held("2", lot), held("3", lot)]),
      day("U2", "20250102", [held("-4", lot), held("-2", lot)]),
      day("U3", "20250102", [held("9")]),
      day("U3", "20250103", []),
    ),
  );
  expect(positions).toMatchObject([
    { accountId: "U1", quantity: "5", marketValue: "50" },
    { accountId: "U2", quantity: "-6", marketValue: "-60" },
  ]);
});

test.each([
  [{ Trade: [trade({ tradePrice: undefined })] }, "Trades section, tick Trade Price"],
  [{ Trade: [trade({ quantity: undefined })] }, "Trades section, tick Quantity"],
  [{ Trade: [trade({ dateTime: undefined, reportDate: undefined })] }, "Trades section, tick Date/Time"],
  [{ Trade: [trade({ ...put, proceeds: undefined, multiplier: undefined })] }, "Trades section, tick Multiplier"],
  [{ CashTransaction: [cash({ amount: undefined })] }, "Cash Transactions section, tick Amount"],
  [{ CashTransaction: [cash({ currency: undefined })] }, "Cash Transactions section, tick Currency"],
])("a field that is needed is named: %#", async (statement, advice) => {
  await expect(read(xml(statement))).rejects.toMatchObject({
    code: "invalid_argument",
    nextStep: expect.stringContaining(advice),
  });
});

test("a commission that is not ticked is unknown, and not zero", async () => {
  const { fills, warnings } = await read(xml({ Trade: [trade({ ibCommission: undefined })] }));
  expect(fills[0].fee).toBeUndefined();
  expect(warnings).toEqual([expect.stringContaining("tick IB Commission")]);
});
