import { type Account, jsonFields, type Kit, type Position, type Request, type Router } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import { CURRENCIES, lookupOf, marketIdOf, segmentOf } from "./market.js";
import { dayOf, localTime, money, type Pager, parameter, portfolioIn, portfolioOf, refusal } from "./wire.js";

const CASH_LINE = { balanceId: 1, title: "Numerar", type: "cash" };
const HOLDER = { id: 8801, displayName: "Simulated Client", relation: "Titular" };
const APPLICANT = {
  id: 8899,
  displayName: "Simulated Applicant",
  selectedPortfolioID: null,
  pending: true,
  portfolios: [],
};

function clientRow({ id: key }: Account, place: number): object {
  return {
    ...(place === 0 ? HOLDER : { id: HOLDER.id + place, displayName: "Simulated Relative", relation: "Imputernicit" }),
    pendingClientId: null,
    selectedPortfolioID: key,
    allowTrading: true,
    allowView: true,
    approved: true,
    pendingRequests: [],
    portfolios: key.split("_").map((id, index) => ({
      id: Number(id),
      name: index === 0 ? "Local" : "International",
      allowOrders: true,
      currencies: (index === 0 ? CURRENCIES.slice(0, 1) : CURRENCIES.slice(1)).map(({ ID, Name }) => ({
        id: ID,
        currencyId: ID,
        name: Name,
      })),
    })),
  };
}

/** A client with one portfolio has only the local one. */
const currenciesOf = ({ id }: Account): typeof CURRENCIES => (id.includes("_") ? CURRENCIES : CURRENCIES.slice(0, 1));

/** There is a cash account for each currency and segment, so the realistic scenario has its lei in two. */
function cashAccounts({ isRealistic }: Kit, account: Account): object[] {
  return currenciesOf(account).flatMap(({ ID, Name }) => {
    const cash = account.cash[Name] ?? 0;
    const parts = isRealistic && Name === "RON" ? [round(cash - 1000), 1000] : [cash];
    return parts.map((part) => {
      const sum = { value: money(part, Name) };
      return { currencyId: ID, title: `Cont ${Name}`, currency: Name, balance: sum, availableTransfer: sum };
    });
  });
}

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

/** Only the word for cash is known, and not that each holding has a row. */
function summaryRow({ instrument: { symbol, name, kind } }: Position): object {
  const AssetType = { bond: "Obligațiuni", fund: "ETF" }[kind as string] ?? "Acțiuni";
  return { Key: symbol, Ticker: symbol, Name: name, AssetType, CurrencyId: 1 };
}

export function addPortfolioRoutes(kit: Kit, api: Router, page: Pager): void {
  const own = api.under("", (request) => void portfolioIn(kit, request));
  function cashIn(request: Request): object {
    const [account, id] = [portfolioIn(kit, request), Number(parameter(request, "currencyId"))];
    const currency = currenciesOf(account).find(({ ID }) => ID === id)?.Name;
    if (!currency) throw refusal("Portofoliul nu are aceasta moneda");
    return money(account.cash[currency] ?? 0, currency);
  }

  api.read("GET /User/GetUserProfile", () => ({
    id: 7701,
    displayName: HOLDER.displayName,
    language: "ro",
    serverTime: localTime(kit.clock.now()),
    selectedClientID: HOLDER.id,
    selectedPortfolioPanelCurrencyID: 1,
    clients: [...kit.accounts.map(clientRow), ...(kit.isRealistic ? [APPLICANT] : [])],
    notifications: [],
  }));
  own.read("GET /Client/GetAvailableAccountTypes", () => lookupOf(["Numerar"]));
  own.read("GET /Portfolio/GetBalances", (request) => [{ ...CASH_LINE, value: cashIn(request) }]);
  own.read(
    "GET /Portfolio/GetBalancesInfo",
    (request) => cashIn(request) && [{ title: "Solduri", balances: [{ ...CASH_LINE, highlightText: false }] }],
  );
  own.read("GET /Portfolio/GetAccountsTransfer", (request) => cashAccounts(kit, portfolioIn(kit, request)));
  own.read("GET /Portfolio/GetBankAccounts", () => [
    { bankAccountId: "1", accountNumber: "RO00SIMU0000000000000001", bank: "Simulated Bank", currency: "RON" },
  ]);
  api.read("POST /Portfolio/Select", ({ body }) => {
    const { queryModel, criteria } = jsonFields(body);
    const { portfolioKey, endDate } = Object(criteria);
    const account = portfolioOf(kit, portfolioKey);
    dayOf(endDate, "criteria.endDate");
    const closed = kit.isRealistic ? account.closedToday(kit.clock.now()) : [];
    const summary: object[] = [{ Name: CASH_LINE.title, AssetType: CASH_LINE.title, CurrencyId: 1 }];
    function rows(offset: number, count: number): object[] {
      const listed = [
        ...account.positionsPage(offset, count),
        ...closed.slice(Math.max(0, offset - account.positionCount)),
      ].slice(0, count);
      summary.push(...listed.map(summaryRow));
      return listed.map(positionRow);
    }
    return {
      Positions: page(queryModel, account.positionCount + closed.length, rows),
      Total: { CurrencyId: 1, Positions: summary, MoneyBalances: [], CurrencyRates: CURRENCIES },
      SubscriptionKey: account.id,
    };
  });
}
