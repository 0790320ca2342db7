import {
  commaList,
  type Kit,
  type Position,
  type Request,
  type Router,
  round,
  type Transaction,
} from "../../kit/index.js";
import { STREAMER_IDS, STREAMER_PATH } from "./stream/socket.js";
import { ACCOUNT_HASH, ACCOUNT_NUMBER, refusal, traderInstrument, traderTime, windowOf } from "./wire.js";

const MOST_TRANSACTIONS = 3000;
const DOLLARS = { assetType: "CURRENCY", symbol: "CURRENCY_USD", description: "USD currency", instrumentId: 1 };

function positionRow({ instrument, quantity, averagePrice, value, unrealized }: Position): object {
  return {
    longQuantity: Math.max(0, quantity),
    shortQuantity: Math.max(0, -quantity),
    averagePrice,
    instrument: traderInstrument(instrument),
    marketValue: value,
    [quantity > 0 ? "longOpenProfitLoss" : "shortOpenProfitLoss"]: unrealized,
  };
}

function accountRow({ account }: Kit, { query }: Request): object {
  const { cash, equity, buyingPower, marketValue } = account.balances;
  const balances = { cashBalance: cash, liquidationValue: equity, equity, buyingPower };
  const showsPositions = query.get("fields") === "positions" && account.positionCount > 0;
  return {
    securitiesAccount: {
      type: "MARGIN",
      accountNumber: ACCOUNT_NUMBER,
      roundTrips: 0,
      isDayTrader: false,
      isClosingOnlyRestricted: false,
      positions: showsPositions ? account.positions.map(positionRow) : undefined,
      initialBalances: { ...balances, isInCall: false },
      currentBalances: { ...balances, availableFunds: cash, longMarketValue: marketValue },
      projectedBalances: { availableFunds: cash, buyingPower, isInCall: false },
    },
    aggregatedBalance: { currentLiquidationValue: equity, liquidationValue: equity },
  };
}

const typeOf = ({ type }: Transaction): string => (type === "dividend" ? "DIVIDEND_OR_INTEREST" : "TRADE");

function transactionRow(transaction: Transaction): object {
  const { id, time, type, instrument, quantity, price, commission, amount } = transaction;
  const trade = [
    { instrument: DOLLARS, amount: commission, cost: -commission, feeType: "COMMISSION" },
    {
      instrument: traderInstrument(instrument),
      amount: type === "sell" ? -quantity : quantity,
      cost: round(amount + commission),
      price,
    },
  ];
  return {
    activityId: Number(id),
    time: traderTime(time),
    description: type === "dividend" ? `Cash dividend~${instrument.symbol}` : undefined,
    accountNumber: ACCOUNT_NUMBER,
    type: typeOf(transaction),
    status: "VALID",
    subAccount: "MARGIN",
    tradeDate: traderTime(time),
    netAmount: amount,
    transferItems: type === "dividend" ? [{ instrument: DOLLARS, amount, cost: 0, price: 0 }] : trade,
  };
}

/** `account` holds the routes below one account's hash. */
export function addAccountRoutes(kit: Kit, trader: Router, account: Router): void {
  trader.read("GET /accounts/accountNumbers", () => [{ accountNumber: ACCOUNT_NUMBER, hashValue: ACCOUNT_HASH }]);
  trader.read("GET /accounts", (request) => [accountRow(kit, request)]);
  trader.read("GET /userPreference", () => ({
    accounts: [{ accountNumber: ACCOUNT_NUMBER, primaryAccount: true, type: "BROKERAGE", nickName: "Simulated" }],
    streamerInfo: [{ streamerSocketUrl: kit.socketUrl + STREAMER_PATH, ...STREAMER_IDS }],
    offers: [{ level2Permissions: true, mktDataPermission: "NP" }],
  }));
  account.read("GET /accounts/{hash}", (request) => accountRow(kit, request));
  account.read("GET /accounts/{hash}/transactions", (request) => {
    const isInWindow = windowOf(request, "startDate", "endDate");
    const [types, symbol] = [commaList(request.query.get("types")), request.query.get("symbol")];
    if (types.length === 0) throw refusal(400, "types is required");
    return kit.account.transactions
      .filter((each) => isInWindow(each.time) && types.includes(typeOf(each)))
      .filter(({ instrument }) => !symbol || instrument.symbol === symbol)
      .slice(-MOST_TRANSACTIONS)
      .reverse()
      .map(transactionRow);
  });
  account.read("GET /accounts/{hash}/transactions/{id}", ({ params }) => {
    const found = kit.account.transactions.find(({ id }) => id === params.id);
    return found ? transactionRow(found) : refusal(404, "There is no such transaction");
  });
}
