import {
  DAY,
  type Instrument,
  type Kit,
  type Listing,
  NEW_YORK_HOURS,
  type RealisticProfile,
  type Ticket,
} from "../../kit/index.js";
import { isoDate } from "../../kit/internal.js";
import { monthOf } from "./listings.js";
import { ACCOUNT_ID } from "./session.js";

const CASH_ACCOUNT_ID = "DU7000002";
/** Only the lists of subaccounts have it. */
export const CLIENT_ID = "DU7000003";
/** The first account's. */
export const ALIAS = "Long Term";
/** What a real account needs too: a choice among listings, and a word on who enters orders for futures. */
export const CLIENT_OPTIONS = { preferredExchanges: ["NASDAQ", "NYSE", "ARCA"], futures: { manualIndicator: false } };

const FUTURES_EXPIRE_IN = 80 * DAY;

function future(root: string, now: number, terms: Partial<Listing>): Listing {
  const expiry = isoDate(now + FUTURES_EXPIRE_IN);
  return { symbol: `${root} ${monthOf(expiry)}`, kind: "future", isMargined: true, future: { root, expiry }, ...terms };
}

function listings(now: number): Listing[] {
  return [
    { symbol: "AAPL", name: "Apple Inc CDR", exchange: "TSE", currency: "CAD", price: 31 },
    { symbol: "AAPL", name: "Apple Inc", exchange: "MEXI", currency: "MXN", price: 3450 },
    { symbol: "AAPL", name: "Apple Inc", exchange: "EBS", currency: "CHF", price: 168 },
    { symbol: "SPY", name: "S&P 500 ETF", exchange: "MEXI", currency: "MXN", price: 9800 },
    { symbol: "BRK B", name: "Berkshire Hathaway Inc Class B", exchange: "NYSE", price: 460 },
    { symbol: "IBM", name: "International Business Machines", exchange: "NYSE", price: 240 },
    { symbol: "JNJ", name: "Johnson & Johnson", exchange: "NYSE", price: 160 },
    { symbol: "SAP", name: "SAP SE", exchange: "IBIS", currency: "EUR", price: 230 },
    { symbol: "NEWCO", name: "Newly Listed Inc", price: 170, listedAt: (Math.floor(now / DAY) - 45) * DAY },
    { symbol: "VFIAX", name: "500 Index Fund", exchange: "FUNDSERV", kind: "fund", price: 510 },
    // In percent of a face value of 1,000.
    { symbol: "US-T 4 02/15/34", name: "Treasury note", exchange: "SMART", kind: "bond", price: 98, multiplier: 10 },
    { symbol: "EUR.USD", name: "Euro", exchange: "IDEALPRO", kind: "forex", price: 1.1, hours: "always" },
    { symbol: "ETH", name: "Ether", exchange: "PAXOS", kind: "crypto", price: 2600, hours: "always" },
    { symbol: "ES", exchange: "CME", multiplier: 50, isMargined: true },
    future("MES", now, { name: "Micro E-mini S&P 500", exchange: "CME", price: 5400, multiplier: 5 }),
    future("ZC", now, { name: "Corn", exchange: "CBOT", price: 430, multiplier: 50 }),
    {
      symbol: "BARRED",
      name: "Barred Holdings Inc",
      price: 175,
      lateRejection: "The account may not trade this stock",
    },
  ];
}

export const REALISTIC: RealisticProfile = {
  listings,
  hours: NEW_YORK_HOURS,
  transactionKinds: [
    "trade",
    "currency_trade",
    "dividend",
    "withholding",
    "interest",
    "fee",
    "tax",
    "deposit",
    "withdrawal",
    "transfer",
    "split",
    "corporate_action",
    "exercise",
    "assignment",
    "expiry",
  ],
  // Only statements have most of them, so they lie before the week of executions that the Web API lists.
  reportingLagDays: 7,
  rates: { CAD: 0.72, CHF: 1.13, EUR: 1.1, MXN: 0.055 },
  accounts(market, now) {
    const hold = (symbol: string, quantity: number): { instrument: Instrument; quantity: number } => ({
      instrument: market.require(symbol),
      quantity,
    });
    const expiry = isoDate(now + FUTURES_EXPIRE_IN);
    const micro = market.require(`MES ${monthOf(expiry)}`);
    const put = market.add({
      symbol: `${micro.symbol} 5200 P`,
      exchange: "CME",
      kind: "option",
      price: 60,
      multiplier: 5,
      option: { underlying: micro, right: "put", strike: 5200, expiry },
    });
    const holdings = [
      hold("IBM", -30),
      hold("BRK B", 2.75),
      hold("VFIAX", 40.125),
      hold("US-T 4 02/15/34", 200),
      { instrument: market.listings("SHOP")[1] as Instrument, quantity: 20 },
      { instrument: market.options(market.require("MSFT"))[0] as Instrument, quantity: 2 },
      { instrument: micro, quantity: 1, averagePrice: 5380 },
      { instrument: put, quantity: -1 },
    ];
    return [
      { id: ACCOUNT_ID, cash: { USD: -25_000, CAD: 3200, EUR: 1500 }, holdings, closedToday: [hold("JNJ", 15)] },
      { id: CASH_ACCOUNT_ID, type: "cash", currency: "EUR", cash: { EUR: 18_000 }, holdings: [hold("SAP", 12)] },
      { id: CLIENT_ID, cash: { USD: 52_000 }, holdings: [hold("MSFT", 35), hold("SPY", 10)] },
    ];
  },
};

/** Working orders from TWS, far from the market, most with a term that a plain ticket lacks. */
export function enterOrdersElsewhere({ market, orders }: Kit): void {
  const enter = (symbol: string, terms: Partial<Ticket>): void => {
    const instrument = market.require(symbol);
    const limitPrice = terms.type ? undefined : Math.floor(instrument.price / 2);
    orders.enterElsewhere({
      instrument,
      side: "buy",
      type: "limit",
      quantity: 10,
      timeInForce: "GTC",
      limitPrice,
      ...terms,
    });
  };
  enter("IBM", { details: { allOrNone: true, outsideRTH: true } });
  enter("JNJ", { details: { strategy: "Adaptive" } });
  enter("BRK B", { side: "sell", type: "stop", quantity: 2, trail: { percent: 50 }, details: { orderType: "TRAIL" } });
  const corn = market.instruments.find(({ future }) => future?.root === "ZC") as Instrument;
  enter(corn.symbol, { quantity: 1, limitPrice: 212.75 });
  enter("SAP", { accountId: CASH_ACCOUNT_ID });
}
