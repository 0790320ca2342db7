import { type Account, type Kit, multiplierOf, type Position, type Request, type Router } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import { STREAMER_IDS, STREAMER_PATH } from "./stream/socket.js";
import { accountIn, hashOf, traderInstrument } from "./wire.js";

function positionRow(kit: Kit, { instrument, quantity, averagePrice, value, unrealized }: Position): object {
  return {
    longQuantity: Math.max(0, quantity),
    shortQuantity: Math.max(0, -quantity),
    averagePrice,
    instrument: traderInstrument(kit, instrument),
    marketValue: value,
    [quantity > 0 ? "longOpenProfitLoss" : "shortOpenProfitLoss"]: unrealized,
  };
}

/** The proceeds of short sales are kept apart, and a loan leaves `cashBalance` at zero. */
function marginBalances(kit: Kit, account: Account): object {
  const { cash, equity, buyingPower, marketValue } = account.balances;
  const shorts = kit.isRealistic
    ? account.positions.filter(({ quantity, instrument }) => quantity < 0 && !instrument.option)
    : [];
  const shortBalance = round(-shorts.reduce((sum, { value }) => sum + value, 0));
  const own = round(cash - shortBalance);
  const balances = {
    ...{ cashBalance: Math.max(0, own), marginBalance: Math.min(0, own), shortBalance },
    ...{ liquidationValue: equity, equity, buyingPower },
  };
  const availableFunds = round(buyingPower / 2);
  return {
    initialBalances: { ...balances, isInCall: false },
    currentBalances: {
      ...balances,
      availableFunds,
      longMarketValue: round(marketValue + shortBalance),
      shortMarketValue: 0 - shortBalance,
    },
    projectedBalances: { availableFunds, buyingPower, isInCall: false },
  };
}

/** Most of the cash is swept into a fund, and only the projection knows of the buys that are working. */
function cashBalances(kit: Kit, account: Account): object {
  const { cash, equity, marketValue } = account.balances;
  const reserved = kit.orders.working
    .filter((order) => kit.accountOf(order) === account && order.side === "buy")
    .reduce(
      (sum, { quantity, filledQuantity, limitPrice = 0, instrument }) =>
        sum + (quantity - filledQuantity) * limitPrice * multiplierOf(instrument),
      0,
    );
  const moneyMarketFund = Math.max(0, Math.floor(cash / 1000) * 1000);
  const balances = {
    cashBalance: round(cash - moneyMarketFund),
    moneyMarketFund,
    liquidationValue: equity,
    cashAvailableForTrading: cash,
  };
  return {
    initialBalances: { ...balances, isInCall: false },
    currentBalances: { ...balances, totalCash: cash, longMarketValue: marketValue },
    projectedBalances: { cashAvailableForTrading: round(Math.max(0, cash - reserved)) },
  };
}

function accountRow(kit: Kit, account: Account, { query, time }: Request): object {
  const { equity } = account.balances;
  const closed = kit.isRealistic ? account.closedToday(time) : [];
  const positions = query.get("fields") === "positions" ? [...account.positions, ...closed] : [];
  return {
    securitiesAccount: {
      type: account.type.toUpperCase(),
      accountNumber: account.id,
      roundTrips: 0,
      isDayTrader: false,
      isClosingOnlyRestricted: false,
      positions: positions.length > 0 ? positions.map((position) => positionRow(kit, position)) : undefined,
      ...(account.type === "cash" ? cashBalances : marginBalances)(kit, account),
    },
    aggregatedBalance: { currentLiquidationValue: equity, liquidationValue: equity },
  };
}

export function addAccountRoutes(kit: Kit, trader: Router): void {
  trader.read("GET /accounts/accountNumbers", () =>
    kit.accounts.map((account) => ({ accountNumber: account.id, hashValue: hashOf(account) })),
  );
  trader.read("GET /accounts", (request) => kit.accounts.map((account) => accountRow(kit, account, request)));
  trader.read("GET /userPreference", () => ({
    accounts: kit.accounts.map(({ id }, index) => ({
      accountNumber: id,
      primaryAccount: index === 0,
      type: "BROKERAGE",
      nickName: index === 0 ? "Simulated" : `Simulated ${index + 1}`,
    })),
    streamerInfo: [{ streamerSocketUrl: kit.socketUrl + STREAMER_PATH, ...STREAMER_IDS }],
    offers: [{ level2Permissions: true, mktDataPermission: "NP" }],
  }));
  trader.read("GET /accounts/{hash}", (request) => accountRow(kit, accountIn(kit, request), request));
}
