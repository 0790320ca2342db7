import { jsonFields, type Kit, type Position, type Request, type Router, round } from "../../kit/index.js";
import { CURRENCIES, lookupOf, marketIdOf, segmentOf } from "./market.js";
import {
  checkPortfolio,
  dayOf,
  localTime,
  money,
  ownPortfolio,
  type Pager,
  PORTFOLIO_IDS,
  PORTFOLIO_KEY,
  parameter,
} from "./wire.js";

const CASH_LINE = { balanceId: 1, title: "Numerar", type: "cash" };
const CLIENT = {
  id: 8801,
  pendingClientId: null,
  displayName: "Simulated Client",
  relation: "Titular",
  selectedPortfolioID: PORTFOLIO_KEY,
  allowTrading: true,
  allowView: true,
  approved: true,
  pendingRequests: [],
  portfolios: PORTFOLIO_IDS.map((id, index) => ({
    id,
    name: index === 0 ? "Local" : "International",
    allowOrders: true,
    currencies: (index === 0 ? CURRENCIES.slice(0, 1) : CURRENCIES.slice(1)).map(({ ID, Name }) => ({
      id: ID,
      currencyId: ID,
      name: Name,
    })),
  })),
};

function positionRow({ instrument, quantity, averagePrice, value, unrealized }: Position): object {
  const rate = CURRENCIES.find(({ Name }) => Name === instrument.currency)?.Rate ?? 1;
  return {
    Key: String(instrument.id),
    SecurityId: instrument.id,
    Code: instrument.symbol,
    SecurityName: instrument.name,
    Exchange: null,
    MarketId: marketIdOf(instrument),
    Market: segmentOf(instrument),
    CurrencyId: 1,
    Currency: "RON",
    MarketCurrency: instrument.currency,
    SecurityBalance: quantity,
    AvgPrice: round(averagePrice * rate, 4),
    InvestmentAmmount: round(quantity * averagePrice * rate),
    LineEvaluation: round(value * rate),
    GainLoss: round(unrealized * rate),
    Blocked: false,
  };
}

export function addPortfolioRoutes({ account, clock }: Kit, api: Router, page: Pager): void {
  const own = api.under("", ownPortfolio);
  const currencyOf = (request: Request): string | undefined =>
    CURRENCIES[Number(parameter(request, "currencyId")) - 1]?.Name;
  const cashIn = (currency: string): object => money(currency === "RON" ? account.balances.cash : 0, currency);

  api.read("GET /User/GetUserProfile", () => ({
    id: 7701,
    displayName: CLIENT.displayName,
    language: "ro",
    serverTime: localTime(clock.now()),
    selectedClientID: CLIENT.id,
    selectedPortfolioPanelCurrencyID: 1,
    clients: [CLIENT],
    notifications: [],
  }));
  own.read("GET /Client/GetAvailableAccountTypes", () => lookupOf(["Numerar"]));
  own.read("GET /Portfolio/GetBalances", (request) => {
    const currency = currencyOf(request);
    return currency ? [{ ...CASH_LINE, value: cashIn(currency) }] : [];
  });
  own.read("GET /Portfolio/GetBalancesInfo", (request) =>
    currencyOf(request) ? [{ title: "Solduri", balances: [{ ...CASH_LINE, highlightText: false }] }] : [],
  );
  own.read("GET /Portfolio/GetAccountsTransfer", () =>
    CURRENCIES.map(({ ID, Name }) => {
      const cash = { value: cashIn(Name) };
      return { currencyId: ID, title: `Cont ${Name}`, currency: Name, balance: cash, availableTransfer: cash };
    }),
  );
  own.read("GET /Portfolio/GetBankAccounts", () => [
    { bankAccountId: "1", accountNumber: "RO00SIMU0000000000000001", bank: "Simulated Bank", currency: "RON" },
  ]);
  api.read("POST /Portfolio/Select", ({ body }) => {
    const { queryModel, criteria } = jsonFields(body);
    const { portfolioKey, endDate } = Object(criteria);
    checkPortfolio(portfolioKey);
    dayOf(endDate, "criteria.endDate");
    const rows = (offset: number, count: number): object[] => account.positionsPage(offset, count).map(positionRow);
    return {
      Positions: page(queryModel, account.positionCount, rows),
      Total: { CurrencyId: 1, Positions: [], MoneyBalances: [], CurrencyRates: CURRENCIES },
      SubscriptionKey: PORTFOLIO_KEY,
    };
  });
}
