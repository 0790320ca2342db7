import { type Account, type Balances, type Execution, multiplierOf, type Position } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import { activityRow } from "./activities.js";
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

type Fill = Omit<Execution, "order"> & { readonly order: Pick<Execution["order"], "id" | "legs" | "details"> };

export function executionRow({ id, order, instrument, side, quantity, price, commission, time }: Fill): object {
  return {
    id: Number(id),
    orderId: Number(order.id),
    orderChainId: order.details?.chainId ?? Number(order.id),
    parentId: Number(id),
    legId: order.legs?.findIndex((leg) => leg.instrument === instrument) ?? 0,
    symbol: instrument.symbol,
    symbolId: instrument.id,
    quantity,
    side: side === "buy" ? "Buy" : "Sell",
    price,
    exchangeExecId: `X${id}`,
    timestamp: stamp(time),
    notes: "",
    venue: instrument.exchange,
    totalCost: round(quantity * price * multiplierOf(instrument)),
    orderPlacementCommission: 0,
    commission,
    executionFee: 0,
    secFee: 0,
    canadianExecutionFee: 0,
  };
}

/** The fills behind the history that an account starts with. Shares from an exercise or an assignment have none. */
function pastFillsOf({ ledger }: Account): Fill[] {
  return ledger.flatMap(({ id, kind, instrument, quantity, price, fee: commission, time, relatedId }): Fill[] => {
    if (kind !== "trade" || !instrument || relatedId) return [];
    const side = quantity < 0 ? "sell" : "buy";
    return [{ id, order: { id }, instrument, side, quantity: Math.abs(quantity), price, commission, time }];
  });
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
    const { ledger } = accountIn(kit, request);
    const found = ledger.filter(({ time }) => time >= start && time < end);
    return { activities: found.map((entry) => activityRow(kit, entry, ledger)) };
  });
}
