import {
  type Account,
  type Balances,
  DAY,
  type Execution,
  type Kit,
  multiplierOf,
  type Position,
  type Transaction,
} from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import { accountIn, type Questrade, USER_ID } from "./context.js";
import { dayOf, midnightOf, spanOf, stamp, withinMonth } from "./eastern.js";
import { keptFrom } from "./realistic.js";

function accountRow({ id, type }: Account, index: number): object {
  return {
    type: type === "cash" ? "TFSA" : "Margin",
    number: id,
    status: "Active",
    isPrimary: index === 0,
    isBilling: index === 0,
    clientAccountType: "Individual",
  };
}

/** `rate` converts the amounts into `currency`. */
function balanceRow(currency: string, balances: Balances, rate = 1): object {
  const { cash, marketValue, equity: totalEquity, buyingPower } = balances;
  const amounts = Object.entries({ cash, marketValue, totalEquity, buyingPower, maintenanceExcess: buyingPower / 2 });
  return {
    currency,
    ...Object.fromEntries(amounts.map(([name, amount]) => [name, round(amount * rate)])),
    isRealTime: true,
  };
}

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

function activityRow(kit: Kit, transaction: Transaction): object {
  const { time, type, instrument, quantity, price, commission, amount } = transaction;
  const isTrade = type !== "dividend";
  const booked = stamp(midnightOf(dayOf(isTrade ? time + DAY : time)));
  return {
    tradeDate: stamp(midnightOf(dayOf(time))),
    transactionDate: booked,
    settlementDate: booked,
    action: { buy: "Buy", sell: "Sell", dividend: "DIV" }[type],
    // A dividend can carry the back office's code for the security.
    symbol: kit.isRealistic && !isTrade && instrument.id % 2 === 0 ? `H${instrument.id}` : instrument.symbol,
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

type Fill = Omit<Execution, "order" | "instrument" | "side"> & {
  readonly order: Pick<Execution["order"], "id" | "instrument" | "side">;
};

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

/** The fills behind the history that an account starts with. */
function pastFillsOf({ transactions }: Account): Fill[] {
  return transactions.flatMap(({ type, instrument, ...trade }) =>
    type === "dividend" ? [] : [{ ...trade, order: { id: trade.id, instrument, side: type } }],
  );
}

export function addAccountRoutes({ kit, api, account: routes }: Questrade): void {
  const pastFills = new Map(kit.accounts.map((account) => [account, pastFillsOf(account)]));

  api.read("GET /time", ({ time }) => ({ time: stamp(time) }));
  api.read("GET /accounts", () => ({ accounts: kit.accounts.map(accountRow), userId: USER_ID }));

  routes.read("GET /positions", (request) => {
    const account = accountIn(kit, request);
    const closed = kit.isRealistic ? account.closedToday(request.time) : [];
    return { positions: [...account.positions, ...closed].map(positionRow) };
  });

  routes.read("GET /balances", (request) => {
    const account = accountIn(kit, request);
    const { currencies, balances } = account;
    const apart = currencies.map((currency) => balanceRow(currency, account.balancesIn(currency)));
    const combined = currencies.map((currency) =>
      balanceRow(currency, balances, kit.market.rate(account.currency, currency)),
    );
    return {
      perCurrencyBalances: apart,
      combinedBalances: combined,
      sodPerCurrencyBalances: apart,
      sodCombinedBalances: combined,
    };
  });

  routes.read("GET /executions", (request) => {
    const [account, { from, to }] = [accountIn(kit, request), withinMonth(spanOf(request, "today"))];
    const start = Math.max(from, keptFrom(kit));
    const own = kit.orders.executions.filter(({ order }) => kit.accountOf(order) === account);
    const fills = [...(pastFills.get(account) ?? []), ...own].filter(({ time }) => time >= start && time <= to);
    return { executions: fills.map(executionRow) };
  });

  // Whole days are served, so two requests that touch the same day both return its rows.
  routes.read("GET /activities", (request) => {
    const { from, to } = withinMonth(spanOf(request));
    const [start, end] = [midnightOf(dayOf(from)), midnightOf(dayOf(to) + 1)];
    const found = accountIn(kit, request).transactions.filter(({ time }) => time >= start && time < end);
    return { activities: found.map((transaction) => activityRow(kit, transaction)) };
  });
}
