import { type Account, type Balances, type Kit, type Request, SECOND } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import { accountRow, isClient } from "./accounts.js";
import { bridge, type Ibkr } from "./context.js";
import { UNAUTHORIZED } from "./errors.js";

const PAGE_SIZE = 20;

export function namedAccount(kit: Kit, { params }: Request): Account {
  const account = kit.accountById(params.account);
  if (!account) throw UNAUTHORIZED;
  return account;
}

/** Answers about one account. Until a list that has that account has been read, the answer is `nothing`. */
export function forAccount(
  { kit, session }: Ibkr,
  nothing: object,
  answer: (account: Account, request: Request) => object,
): (request: Request) => object {
  return (request) => {
    const account = namedAccount(kit, request);
    return session.login?.memory.has(`listed ${account.id}`) ? answer(account, request) : nothing;
  };
}

/** The account's summary values, by the names that the WebSocket uses. REST has them in lower case. */
export function summaryValues(account: Account): Record<string, number> {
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

export function profitAndLoss({ accounts }: Kit): object {
  const rows = accounts.map((account) => {
    const { equity, unrealized, marketValue } = account.balances;
    const spare = summaryValues(account).ExcessLiquidity;
    const row = { rowType: 1, dpl: 0, nl: equity, upl: unrealized, el: spare, uel: spare, mv: marketValue };
    return [`${account.id}.Core`, row];
  });
  return Object.fromEntries(rows);
}

/** The rows of an account's ledger: one for each currency, and their total in its own as `BASE`. */
export function ledgerOf({ market }: Kit, account: Account): (Balances & { currency: string; rate: number })[] {
  return [
    ...account.currencies.map((currency) => ({
      ...account.balancesIn(currency),
      currency,
      rate: market.rate(currency, account.currency),
    })),
    { ...account.balances, currency: "BASE", rate: 1 },
  ];
}

function ledger(kit: Kit, account: Account): object {
  const rows = ledgerOf(kit, account).map(({ currency, rate, cash, equity, marketValue, unrealized }) => ({
    acctcode: account.id,
    key: "LedgerList",
    secondkey: currency,
    currency,
    exchangerate: rate,
    cashbalance: cash,
    settledcash: cash,
    netliquidationvalue: equity,
    stockmarketvalue: marketValue,
    unrealizedpnl: unrealized,
    realizedpnl: 0,
    timestamp: Math.floor(kit.clock.now() / SECOND),
  }));
  return Object.fromEntries(rows.map((row) => [row.currency, row]));
}

function summary({ clock }: Kit, account: Account): object {
  const entry = { amount: 0, currency: null, isNull: false, timestamp: clock.now(), value: null, severity: 0 };
  const amounts = Object.entries(summaryValues(account)).map(([name, amount]) => [
    name.toLowerCase(),
    { ...entry, amount, currency: account.currency },
  ]);
  return { accountcode: { ...entry, value: account.id }, ...Object.fromEntries(amounts) };
}

export function addPortfolioRoutes(ibkr: Ibkr): void {
  const { kit, api, trading, session } = ibkr;
  const listOf = (accounts: readonly Account[]): object[] => {
    for (const { id } of accounts) session.login?.memory.note(`listed ${id}`);
    return accounts.map((account) => accountRow(kit, account));
  };

  api.read("GET /portfolio/accounts", () => listOf(kit.accounts.filter((account) => !isClient(account))));
  api.read("GET /portfolio/subaccounts", () => listOf(kit.accounts));
  api.read("GET /portfolio/subaccounts2", ({ query }) => {
    const pageNum = Number(query.get("page")) || 0;
    const subaccounts = listOf(kit.accounts.slice(pageNum * PAGE_SIZE, (pageNum + 1) * PAGE_SIZE));
    return { metadata: { total: kit.accounts.length, pageSize: PAGE_SIZE, pageNum }, subaccounts };
  });
  api.read("GET /portfolio/{account}/meta", (request) => accountRow(kit, namedAccount(kit, request)));
  api.read(
    "GET /portfolio/{account}/summary",
    forAccount(ibkr, {}, (account) => summary(kit, account)),
  );
  api.read(
    "GET /portfolio/{account}/ledger",
    forAccount(ibkr, {}, (account) => ledger(kit, account)),
  );
  trading.read("GET /iserver/account/pnl/partitioned", () => ({
    upnl: bridge(ibkr).memory.note("pnl") ? {} : profitAndLoss(kit),
  }));
}
