import { type Kit, type Router, round, SECOND } from "../../kit/index.js";
import { bridge, type Ibkr } from "./context.js";
import { UNAUTHORIZED } from "./errors.js";
import { ACCOUNT_ID } from "./session.js";

const ACCOUNT = {
  id: ACCOUNT_ID,
  accountId: ACCOUNT_ID,
  accountVan: ACCOUNT_ID,
  accountTitle: "Simulated account",
  displayName: "Simulated account",
  accountAlias: null,
  currency: "USD",
  type: "DEMO",
  tradingType: "STKNOPT",
  brokerageAccess: true,
  clearingStatus: "O",
  desc: ACCOUNT_ID,
};

/** Routes about one account, and whether the account list was read first. Without that, they answer with nothing. */
export function portfolioGuard({ api, session }: Ibkr): { routes: Router; isPrimed: () => boolean } {
  const routes = api.under("", ({ params }) => {
    if (params.account !== ACCOUNT_ID) throw UNAUTHORIZED;
  });
  return { routes, isPrimed: () => session.login?.memory.has("portfolio") === true };
}

/** The account's summary values, by the names that the WebSocket uses. REST has them in lower case. */
export function summaryValues({ account }: Kit): Record<string, number> {
  const { cash, equity, marketValue, buyingPower } = account.balances;
  const margin = round(Math.abs(marketValue) / 4);
  return {
    NetLiquidation: equity,
    TotalCashValue: cash,
    SettledCash: cash,
    BuyingPower: buyingPower,
    GrossPositionValue: marketValue,
    EquityWithLoanValue: equity,
    AvailableFunds: round(equity - margin),
    ExcessLiquidity: round(equity - margin),
    InitMarginReq: margin,
    MaintMarginReq: margin,
  };
}

export function profitAndLoss(kit: Kit): object {
  const { equity, unrealized, marketValue } = kit.account.balances;
  const spare = summaryValues(kit).ExcessLiquidity;
  const row = { rowType: 1, dpl: 0, nl: equity, upl: unrealized, el: spare, uel: spare, mv: marketValue };
  return { [`${ACCOUNT_ID}.Core`]: row };
}

function ledgerRow({ account, clock }: Kit, currency: string): object {
  const { cash, equity, marketValue, unrealized } = account.balances;
  return {
    acctcode: ACCOUNT_ID,
    key: "LedgerList",
    secondkey: currency,
    currency,
    exchangerate: 1,
    cashbalance: cash,
    settledcash: cash,
    netliquidationvalue: equity,
    stockmarketvalue: marketValue,
    unrealizedpnl: unrealized,
    realizedpnl: 0,
    timestamp: Math.floor(clock.now() / SECOND),
  };
}

function summary(kit: Kit): object {
  const entry = { amount: 0, currency: null, isNull: false, timestamp: kit.clock.now(), value: null, severity: 0 };
  const amounts = Object.entries(summaryValues(kit)).map(([name, amount]) => [
    name.toLowerCase(),
    { ...entry, amount, currency: "USD" },
  ]);
  return { accountcode: { ...entry, value: ACCOUNT_ID }, ...Object.fromEntries(amounts) };
}

export function addPortfolioRoutes(ibkr: Ibkr): void {
  const { kit, api, trading, session } = ibkr;
  const { routes, isPrimed } = portfolioGuard(ibkr);
  const listAccounts = (): object[] => {
    session.login?.memory.note("portfolio");
    return [ACCOUNT];
  };

  api.read("GET /portfolio/accounts", listAccounts);
  api.read("GET /portfolio/subaccounts", listAccounts);
  api.read("GET /portfolio/subaccounts2", ({ query }) => {
    const pageNum = Number(query.get("page")) || 0;
    return { metadata: { total: 1, pageSize: 20, pageNum }, subaccounts: pageNum === 0 ? listAccounts() : [] };
  });
  routes.read("GET /portfolio/{account}/meta", () => ACCOUNT);
  routes.read("GET /portfolio/{account}/summary", () => (isPrimed() ? summary(kit) : {}));
  routes.read("GET /portfolio/{account}/ledger", () =>
    isPrimed() ? { USD: ledgerRow(kit, "USD"), BASE: ledgerRow(kit, "BASE") } : {},
  );
  trading.read("GET /iserver/account/pnl/partitioned", () => ({
    upnl: bridge(ibkr).memory.note("pnl") ? {} : profitAndLoss(kit),
  }));
}
