import { DAY, type Execution, multiplierOf, type Position, round, type Transaction } from "../../kit/index.js";
import { ACCOUNT_NUMBER, type Questrade, USER_ID } from "./context.js";
import { dayOf, midnightOf, spanOf, stamp, withinMonth } from "./eastern.js";

const ACCOUNT = {
  type: "Margin",
  number: ACCOUNT_NUMBER,
  status: "Active",
  isPrimary: true,
  isBilling: true,
  clientAccountType: "Individual",
};

function positionRow({ instrument, quantity, value, price, averagePrice, unrealized }: Position): object {
  return {
    symbol: instrument.symbol,
    symbolId: instrument.id,
    openQuantity: quantity,
    closedQuantity: 0,
    currentMarketValue: value,
    currentPrice: price,
    averageEntryPrice: averagePrice,
    dayPnl: 0,
    closedPnl: 0,
    openPnl: unrealized,
    totalCost: round(value - unrealized),
    isRealTime: true,
    isUnderReorg: false,
  };
}

function activityRow({ time, type, instrument, quantity, price, commission, amount }: Transaction): object {
  const isTrade = type !== "dividend";
  const booked = stamp(midnightOf(dayOf(isTrade ? time + DAY : time)));
  return {
    tradeDate: stamp(midnightOf(dayOf(time))),
    transactionDate: booked,
    settlementDate: booked,
    action: { buy: "Buy", sell: "Sell", dividend: "DIV" }[type],
    symbol: instrument.symbol,
    symbolId: instrument.id,
    description: instrument.name.toUpperCase().padEnd(32),
    currency: instrument.currency,
    quantity: type === "sell" ? -quantity : quantity,
    price,
    grossAmount: round(amount + commission),
    commission: 0 - commission,
    netAmount: amount,
    type: isTrade ? "Trades" : "Dividends",
  };
}

type Fill = Omit<Execution, "order"> & { readonly order: Pick<Execution["order"], "id" | "instrument" | "side"> };

export function executionRow({ id, order, quantity, price, commission, time }: Fill): object {
  return {
    id: Number(id),
    orderId: Number(order.id),
    orderChainId: Number(order.id),
    parentId: Number(id),
    legId: 0,
    symbol: order.instrument.symbol,
    symbolId: order.instrument.id,
    quantity,
    side: order.side === "buy" ? "Buy" : "Sell",
    price,
    exchangeExecId: `X${id}`,
    timestamp: stamp(time),
    notes: "",
    venue: order.instrument.exchange,
    totalCost: round(quantity * price * multiplierOf(order.instrument)),
    orderPlacementCommission: 0,
    commission,
    executionFee: 0,
    secFee: 0,
    canadianExecutionFee: 0,
  };
}

export function addAccountRoutes({ kit, api, account }: Questrade): void {
  const pastFills = kit.account.transactions.flatMap(({ type, instrument, ...trade }): Fill[] =>
    type === "dividend" ? [] : [{ ...trade, order: { id: trade.id, instrument, side: type } }],
  );

  api.read("GET /time", ({ time }) => ({ time: stamp(time) }));
  api.read("GET /accounts", () => ({ accounts: [ACCOUNT], userId: USER_ID }));
  account.read("GET /positions", () => ({ positions: kit.account.positions.map(positionRow) }));

  account.read("GET /balances", () => {
    const { cash, marketValue, equity, buyingPower } = kit.account.balances;
    const amounts = { cash, marketValue, totalEquity: equity, buyingPower, maintenanceExcess: round(buyingPower / 2) };
    const rows = [{ currency: "USD", ...amounts, isRealTime: true }];
    return {
      perCurrencyBalances: rows,
      combinedBalances: rows,
      sodPerCurrencyBalances: rows,
      sodCombinedBalances: rows,
    };
  });

  account.read("GET /executions", (request) => {
    const { from, to } = withinMonth(spanOf(request, "today"));
    const fills = [...pastFills, ...kit.orders.executions].filter(({ time }) => time >= from && time <= to);
    return { executions: fills.map(executionRow) };
  });

  // Whole days are served, so two requests that touch the same day both return its rows.
  account.read("GET /activities", (request) => {
    const { from, to } = withinMonth(spanOf(request));
    const [start, end] = [midnightOf(dayOf(from)), midnightOf(dayOf(to) + 1)];
    return { activities: kit.account.transactions.filter(({ time }) => time >= start && time < end).map(activityRow) };
  });
}
