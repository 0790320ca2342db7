import { readFlexStatement as read } from "brokerline/ibkr";
import { expect, test } from "vitest";
import { ACCOUNT, cash, put, report, sums, trade, xml } from "./statements.js";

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
const booked = {
  ...none,
  transactionType: "BookTrade",
  ibCommission: "0",
  dateTime: "20250321;162000",
  reportDate: "20250321",
};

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
