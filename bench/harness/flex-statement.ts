import { writeFileSync } from "node:fs";

const ACCOUNT = "U5550001";
const DAYS = 250;

const tag = (name: string, fields: Record<string, string | number>): string =>
  `<${name} ${Object.entries(fields)
    .map(([key, value]) => `${key}="${value}"`)
    .join(" ")} />`;
const blank = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, ""]));

function common(index: number, count: number): Record<string, string | number> & { reportDate: string } {
  const time = new Date(Date.UTC(2025, 0, 2 + Math.floor((index / count) * DAYS), 10, 0, (index * 37) % 20_000));
  const digits = time.toISOString().replace(/\D/g, "");
  const listing = 1000 + ((index * 7919) % 500);
  return {
    accountId: ACCOUNT,
    currency: listing % 4 ? "USD" : "EUR",
    fxRateToBase: listing % 4 ? 1 : (1.05 + (index % 97) / 1000).toFixed(4),
    assetCategory: "STK",
    symbol: `S${listing}`,
    description: `SAMPLE ${listing} HOLDINGS &amp; CO`,
    conid: 70_000_000 + listing,
    securityID: `US00000${listing}0`,
    securityIDType: "ISIN",
    cusip: `00000${listing}`,
    isin: `US00000${listing}0`,
    listingExchange: "NYSE",
    multiplier: 1,
    reportDate: digits.slice(0, 8),
    dateTime: `${digits.slice(0, 8)};${digits.slice(8, 14)}`,
    transactionID: 30_000_000_000 + index,
    ...blank(`acctAlias model underlyingConid underlyingSymbol underlyingSecurityID underlyingListingExchange issuer
      strike expiry putCall principalAdjustFactor`),
  };
}

function trade(index: number, count: number): string {
  const fields = common(index, count);
  const quantity = (1 + (index % 199)) * (index % 3 ? 1 : -1);
  const price = 20 + ((index * 31) % 40_000) / 100;
  const [money, commission] = [quantity * price, 0.35 + (index % 811) / 10_000];
  return tag("Trade", {
    ...fields,
    tradeID: 8_000_000_000 + index,
    tradeDate: fields.reportDate,
    settleDateTarget: fields.reportDate,
    transactionType: "ExchTrade",
    exchange: index % 2 ? "NYSE" : "ISLAND",
    quantity,
    tradePrice: price.toFixed(2),
    tradeMoney: money.toFixed(2),
    proceeds: (-money).toFixed(2),
    taxes: 0,
    ibCommission: (-commission).toFixed(4),
    ibCommissionCurrency: fields.currency as string,
    netCash: (-money - commission).toFixed(4),
    closePrice: (price + 0.25).toFixed(2),
    openCloseIndicator: quantity > 0 ? "O" : "C",
    cost: (money + commission).toFixed(4),
    fifoPnlRealized: 0,
    mtmPnl: quantity / 4,
    origTradePrice: 0,
    origOrderID: 0,
    buySell: quantity > 0 ? "BUY" : "SELL",
    ibOrderID: 4_000_000_000 + index,
    ibExecID: `0000aaaa.${index.toString(16).padStart(8, "0")}.01.01`,
    brokerageOrderID: `0000bbbb.0000cccc.${index.toString(16).padStart(8, "0")}.0001`,
    exchOrderId: "N/A",
    extExecID: 500_000_000 + index,
    orderTime: fields.dateTime as string,
    levelOfDetail: "EXECUTION",
    changeInPrice: 0,
    changeInQuantity: 0,
    orderType: "LMT",
    isAPIOrder: "N",
    ...blank(`notes origTradeDate origTradeID clearingFirmID orderReference volatilityOrderLink openDateTime
      holdingPeriodDateTime whenRealized whenReopened traderID`),
  });
}

function dividend(index: number, count: number): string {
  const fields = common(index, count);
  const amount = (1 + (index % 9973) / 100).toFixed(2);
  return tag("CashTransaction", {
    ...fields,
    settleDate: fields.reportDate,
    amount,
    type: "Dividends",
    levelOfDetail: "DETAIL",
  });
}

/** Writes a made-up statement with about as many fields as "Select All" gives. Nine rows in ten are trades. */
export function writeStatement(path: string, count: number): void {
  const indexes = Array.from({ length: count }, (_, index) => index);
  const lines = [
    '<FlexQueryResponse queryName="bench" type="AF"><FlexStatements count="1">',
    `<FlexStatement accountId="${ACCOUNT}" fromDate="20250101" toDate="20251231" period="" whenGenerated="20260102;040000">`,
    tag("AccountInformation", { accountId: ACCOUNT, currency: "USD" }),
    "<Trades>",
    indexes.flatMap((index) => (index % 10 ? trade(index, count) : [])),
    "</Trades><CashTransactions>",
    indexes.flatMap((index) => (index % 10 ? [] : dividend(index, count))),
    "</CashTransactions></FlexStatement></FlexStatements></FlexQueryResponse>",
  ];
  writeFileSync(path, lines.flat().join("\n"));
}
