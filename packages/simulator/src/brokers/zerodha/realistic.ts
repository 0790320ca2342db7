import { DAY, type Holding, type Instrument, type Kit, type Listing, type RealisticProfile } from "../../kit/index.js";
import { isoDate, MUMBAI_HOURS } from "../../kit/internal.js";
import { NIFTY, rootOf } from "./listings.js";
import { USER_ID } from "./wire.js";

/** The contract of the month after next, as in `NFO:NIFTY27JANFUT`. Its symbol does not tell the day. */
function future(exchange: string, root: string, now: number, terms: Partial<Listing>): Listing {
  const expiry = isoDate(now + 60 * DAY).replace(/\d\d$/, "24");
  const month = new Date(expiry).toUTCString().slice(8, 11).toUpperCase();
  const symbol = `${exchange}:${rootOf(root)}${expiry.slice(2, 4)}${month}FUT`;
  return { symbol, exchange, kind: "future", future: { root, expiry }, isMargined: true, ...terms };
}

export const REALISTIC: RealisticProfile = {
  hours: MUMBAI_HOURS,
  listings: (now) => [
    { symbol: "BSE:SBIN", name: "STATE BANK OF INDIA", exchange: "BSE", price: 820 },
    { symbol: "NSE:BAJAJ-AUTO", name: "BAJAJ AUTO", price: 8700 },
    { symbol: "NSE:FRESH-BE", name: 'FRESH FOODS, "NEW"', price: 310, listedAt: now - 20 * DAY },
    { symbol: "NSE:GOLDBEES", name: "GOLD ETF", kind: "fund", price: 170, isin: "INF000SIM029" },
    { symbol: "NSE:SGBMAR31-GB", name: "GOLD BOND 2031", kind: "bond", price: 9400 },
    { symbol: "NSE:HALTED", name: "SUSPENDED", price: 175, lateRejection: "The security is suspended" },
    future("NFO", NIFTY, now, { price: 24_110, lotSize: 75 }),
    // The quantity of these two counts lots.
    future("MCX", "MCX:CRUDEOILM", now, { price: 5600, multiplier: 10, tickSize: 1 }),
    future("CDS", "CDS:USDINR", now, { price: 88.25, multiplier: 1000, tickSize: 0.0025 }),
  ],
  accounts(market) {
    const held = (start: string, quantity: number): Holding => ({
      instrument: market.instruments.find(({ symbol }) => symbol.startsWith(start)) as Instrument,
      quantity,
    });
    const futures = [held("NFO:NIFTY", 75), held("MCX:CRUDEOILM", -2)];
    const put = market.options(market.require(NIFTY)).find(({ option }) => option.right === "put") as Instrument;
    const shares = [
      held("NSE:GOLDBEES", 310),
      held("NSE:SGBMAR31-GB", 6),
      held("BSE:SBIN", 16),
      held("NSE:BAJAJ-AUTO", -3),
    ];
    const holdings = [...shares, ...futures, { instrument: put, quantity: -150 }];
    return [{ id: USER_ID, cash: { INR: 964_210.35 }, holdings, closedToday: [held("NSE:FRESH-BE", 40)] }];
  },
};

/** Working orders from Kite itself. Each can be changed or cancelled only under its own variety. */
export function enterKiteOrders({ orders, market }: Kit): void {
  const resting = { side: "buy", type: "limit", timeInForce: "DAY" } as const;
  const [itc, bajaj] = [market.require("NSE:ITC"), market.require("NSE:BAJAJ-AUTO")];
  orders.enterElsewhere({
    ...resting,
    instrument: itc,
    quantity: 60,
    limitPrice: 350,
    details: { variety: "amo", product: "MTF" },
  });
  orders.enterElsewhere({
    ...resting,
    instrument: bajaj,
    quantity: 40,
    limitPrice: 7100,
    details: { variety: "iceberg", product: "CNC", disclosed: 10 },
  });
}
