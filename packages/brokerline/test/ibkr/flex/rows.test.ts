import { readFlexStatement as read } from "brokerline/ibkr";
import { expect, test } from "vitest";
import { ACCOUNT, cash, sums, trade, xml } from "./statements.js";

const none = { ibExecID: "", transactionID: "" };
const exchange = (fields = {}) =>
  trade({
    assetCategory: "CASH",
    symbol: "EUR.USD",
    isin: "",
    quantity: "1000",
    tradePrice: "1.1",
    proceeds: "-1100",
    netCash: "0",
    ibCommission: "-1.8",
    ibCommissionCurrency: "EUR",
    ...fields,
  });
const future = trade({
  assetCategory: "FUT",
  symbol: "ESM5",
  underlyingSymbol: "ES",
  isin: "",
  multiplier: "50",
  quantity: "1",
  tradePrice: "5000",
  proceeds: "-250000",
  mtmPnl: "150",
});
const put = {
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
const booked = {
  ...none,
  transactionType: "BookTrade",
  ibCommission: "0",
  dateTime: "20250321;162000",
  reportDate: "20250321",
};
const report = (currency, endingCash, fields = {}) => ({ currency, startingCash: "0", endingCash, ...fields });

test("a trade is a fill and a change of cash, with its charges", async () => {
  const row = trade({ taxes: "-0.75", fxRateToBase: "0.9", settleDateTarget: "20250317", ibOrderID: "77" });
  const { fills, transactions, accounts, warnings } = await read(xml({ base: "EUR", Trade: [row] }));
  const shared = {
    id: row.ibExecID,
    accountId: ACCOUNT,
    orderId: "77",
    symbol: "ACME",
    instrumentId: "4001",
    isin: row.isin,
    assetClass: "stock",
    currency: "USD",
    quantity: "10",
    price: "25.5",
    time: new Date("2025-03-14T14:30:00Z"),
    raw: row,
  };
  expect(fills).toMatchObject([{ ...shared, side: "buy", fee: "2" }]);
  expect(transactions).toMatchObject([
    {
      ...shared,
      type: "trade",
      kind: "trade",
      amount: "-257",
      fee: "1.25",
      tax: "0.75",
      settlementDay: "2025-03-17",
      exchangeRate: { from: "USD", to: "EUR", rate: "0.9" },
      description: "ACME & SÖHNE",
    },
  ]);
  expect(accounts).toEqual([{ id: ACCOUNT, currency: "EUR", from: "2025-01-01", to: "2025-12-31" }]);
  expect(warnings).toEqual([]);
});

test("totals and lots beside the executions are not counted, and totals alone are an error", async () => {
  const [order, lot] = [trade({ levelOfDetail: "ORDER" }), trade({ levelOfDetail: "CLOSED_LOT" })];
  const summary = cash({ levelOfDetail: undefined, accountId: "-" });
  const { transactions } = await read(
    xml({ Trade: [order, trade(), lot], CashTransaction: [summary, cash({ levelOfDetail: undefined })] }),
  );
  expect(sums(transactions)).toEqual({ USD: "-243.85" });
  const onlyOrders = xml({ Trade: [order] }).replace("<Trade ", "<Order ");
  await expect(read(onlyOrders)).rejects.toMatchObject({ nextStep: expect.stringContaining("tick Executions") });
});

test("a currency trade changes both currencies, and its commission stands in its own", async () => {
  const { fills, transactions } = await read(xml({ Trade: [exchange({ ibExecID: "e1" })] }));
  expect(fills).toMatchObject([{ assetClass: "forex", fee: "1.8", feeCurrency: "EUR" }]);
  expect(transactions.map(({ id, kind, amount, currency }) => [id, kind, amount, currency])).toEqual([
    ["e1", "currency_trade", "-1100", "USD"],
    ["e1:EUR", "currency_trade", "1000", "EUR"],
    ["e1:fee", "fee", "-1.8", "EUR"],
  ]);
});

test("a commission that the Cash Report has in another currency is moved there", async () => {
  const CashReportCurrency = [
    report("EUR", "1000", { commissions: "0" }),
    report("USD", "-1102", { commissions: "-2" }),
  ];
  const statement = await read(xml({ Trade: [exchange()], CashReportCurrency }));
  expect(sums(statement.transactions)).toEqual({ EUR: "1000", USD: "-1102" });
  expect(statement.warnings).toEqual([]);
});

test("a future moves its gains and not its notional value, by day where the query has them", async () => {
  const CashReportCurrency = [report("USD", "448.75", { cashSettlingMtm: "450" })];
  const day = (date, priorMtmPnl, assetCategory = "FUT") => ({
    currency: "USD",
    assetCategory,
    symbol: "ESM5",
    date,
    priorMtmPnl,
  });
  const PriorPeriodPosition = [day("20250317", "500"), day("20250318", "-200"), day("20250318", "99", "STK")];
  const daily = await read(xml({ Trade: [future], PriorPeriodPosition, CashReportCurrency }));
  expect(daily.transactions.map(({ amount }) => amount)).toEqual(["148.75", "500", "-200"]);
  expect(daily.warnings).toEqual([]);

  const lumped = await read(xml({ Trade: [future], CashReportCurrency }));
  expect(lumped.transactions[1]).toMatchObject({ amount: "300", time: new Date("2025-12-31T05:00:00Z") });
  expect(lumped.warnings).toEqual([expect.stringContaining("Prior Period Positions")]);
});

test.each([
  ["transaction id", { origTransactionID: "9001" }],
  ["trade id", { origTradeID: "5" }],
])("a trade that is cancelled by its %s and booked again fills once, and all its cash counts", async (_, link) => {
  const cancel = trade({
    ...link,
    ibExecID: "",
    transactionID: "9002",
    transactionType: "TradeCancel",
    buySell: "BUY (Ca.)",
    quantity: "-10",
    proceeds: "255",
    ibCommission: "0",
  });
  const again = trade({ tradeID: "5", transactionID: "9003", ibCommission: "0" });
  const { fills, transactions } = await read(xml({ Trade: [trade({ tradeID: "5" }), cancel, again] }));
  expect(fills).toMatchObject([{ side: "buy", quantity: "10", raw: { transactionID: "9003" } }]);
  expect(sums(transactions)).toEqual({ USD: "-256.25" });
  expect(new Set(transactions.map(({ id }) => id)).size).toBe(3);
  expect((await read(xml({ Trade: [cancel] }))).fills).toMatchObject([{ side: "sell", quantity: "10" }]);
});

test("an option's end is told by its notes or by its event, and is booked once", async () => {
  const end = (fields) => trade({ ...put, ...booked, quantity: "1", tradePrice: "0", proceeds: "0", ...fields });
  const delivery = trade({ ...booked, quantity: "100", tradePrice: "20", proceeds: "-2000", notes: "A" });
  const event = (transactionType, proceeds) => ({
    currency: "USD",
    ...put,
    conid: "4003",
    date: "20250321",
    transactionType,
    proceeds,
  });
  const Trade = [end({ notes: "C;Ep" }), end({ notes: "A" }), delivery, end({ conid: "4003" })];
  const { transactions } = await read(
    xml({ Trade, OptionEAE: [event("Exercise", "0"), event("Cash Settlement", "340")] }),
  );
  expect(transactions.map(({ kind, amount }) => `${kind} ${amount}`)).toEqual([
    "exercise 340",
    "expiry 0",
    "assignment 0",
    "trade -2000",
    "exercise 0",
  ]);
  expect(transactions[1]).toMatchObject({
    underlying: "ACME",
    right: "put",
    strike: "20",
    expiry: "2025-03-21",
    multiplier: "100",
  });
});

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
