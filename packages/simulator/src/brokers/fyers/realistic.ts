import { DAY, type Instrument, type Kit, type Listing, type RealisticProfile } from "../../kit/index.js";
import { isoDate, MUMBAI_HOURS } from "../../kit/internal.js";
import { queueId } from "./orders/ticket.js";
import { USER_ID } from "./wire.js";

const NIFTY = "NSE:NIFTY50-INDEX";

/** Next month's contract, as in `NSE:NIFTY27JANFUT`. */
function niftyFuture(now: number): Listing {
  const expiry = Date.UTC(new Date(now).getUTCFullYear(), new Date(now).getUTCMonth() + 1, 25);
  const [, , month = "", year = ""] = new Date(expiry).toUTCString().toUpperCase().split(" ");
  const terms = {
    kind: "future",
    future: { root: NIFTY, expiry: isoDate(expiry) },
    isMargined: true,
    lotSize: 25,
  } as const;
  return { symbol: `NSE:NIFTY${year.slice(2)}${month}FUT`, name: `NIFTY ${month} ${year}`, price: 24_080, ...terms };
}

export const REALISTIC: RealisticProfile = {
  hours: MUMBAI_HOURS,
  // Dividends go to the bank account.
  transactionKinds: ["trade", "deposit", "withdrawal", "interest", "fee", "other"],
  listings: (now) => [
    { symbol: "BSE:SBIN-A", name: "STATE BANK OF INDIA", exchange: "BSE", price: 820 },
    { symbol: "NSE:BAJAJ-AUTO-EQ", name: "BAJAJ AUTO LIMITED", price: 8700 },
    { symbol: "NSE:NEWCO-BE", name: "NEWLY LISTED LTD", price: 310, listedAt: now - 20 * DAY },
    { symbol: "NSE:NIFTYBEES-EQ", name: "NIFTY 50 ETF", kind: "fund", price: 270, isin: "INF000SIM011" },
    { symbol: "NSE:SGBJUN31I-GB", name: "GOLD BOND 2031", kind: "bond", price: 9400 },
    niftyFuture(now),
    // Its quantity counts lots of 100 grams, and its price is for ten.
    {
      symbol: "MCX:GOLDM27DECFUT",
      exchange: "MCX",
      multiplier: 10,
      isMargined: true,
      hours: { ...MUMBAI_HOURS, open: "09:00", close: "23:30" },
    },
    {
      symbol: "NSE:HALTED-EQ",
      name: "SUSPENDED LTD",
      price: 175,
      lateRejection: "The exchange has suspended this security",
    },
  ],
  accounts(market, now) {
    const holding = (symbol: string, quantity: number): { instrument: Instrument; quantity: number } => ({
      instrument: market.require(symbol),
      quantity,
    });
    const calls = market.options(market.require(NIFTY)).filter(({ option }) => option.right === "call");
    const holdings = [
      holding("NSE:NIFTYBEES-EQ", 120),
      holding("NSE:SGBJUN31I-GB", 4),
      holding("NSE:BAJAJ-AUTO-EQ", -3),
      holding(niftyFuture(now).symbol, 25),
      holding("MCX:GOLDM27DECFUT", 2),
      { instrument: calls.at(-1) as Instrument, quantity: -50 },
    ];
    return [{ id: USER_ID, cash: { INR: 812_350.75 }, holdings, closedToday: [holding("NSE:NEWCO-BE", 40)] }];
  },
};

/** Working orders from Fyers' own app, with terms that a change must not lose. */
export function enterAppOrders({ orders, market }: Kit): void {
  const enter = (symbol: string, limitPrice: number, terms: object): void => {
    const details = { source: "M", id_fyers: queueId(), ...terms };
    const order = { side: "buy", type: "limit", quantity: 40, limitPrice, timeInForce: "DAY" } as const;
    orders.enterElsewhere({ instrument: market.require(symbol), ...order, details });
  };
  enter("NSE:BAJAJ-AUTO-EQ", 7100, { productType: "MTF", disclosedQty: 10 });
  enter("BSE:SBIN-A", 640, { productType: "INTRADAY", stopLoss: 12, takeProfit: 30 });
}
