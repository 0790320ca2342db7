import { DAY, type Instrument, type Kit, NEW_YORK_HOURS, type RealisticProfile } from "../../kit/index.js";
import { isoDate } from "../../kit/internal.js";
import { seriesOf } from "./listings.js";
import { MAIN_ACCOUNT, SECOND_ACCOUNT } from "./sessions.js";

/** A price in pence or in percent. */
const IN_HUNDREDTHS = { multiplier: 0.01 };

const futureExpiry = (now: number): string => isoDate(now + 60 * DAY);
const futureSymbol = (now: number): string => seriesOf("OMXS30", futureExpiry(now));

export const REALISTIC: RealisticProfile = {
  hours: { timeZone: "Europe/Stockholm", open: "09:00", close: "17:30", holidays: ["01-01", "12-25"] },
  rates: { EUR: 11, USD: 10, GBP: 13 },
  listings: (now) => [
    { symbol: "SAND", name: "Sandvik Frankfurt", exchange: "XETR", currency: "EUR", price: 20 },
    { symbol: "GRODD", name: "Grodd Växtkraft", exchange: "FNSE", price: 12, listedAt: now - 20 * DAY },
    { symbol: "BRK.B", name: "Berkshire B", exchange: "XNYS", currency: "USD", price: 470, hours: NEW_YORK_HOURS },
    { symbol: "BP.", name: "BP", exchange: "XLON", currency: "GBP", price: 430, ...IN_HUNDREDTHS },
    { symbol: "NORDEN ETF", name: "Norden Index ETF", kind: "fund", price: 160 },
    { symbol: "SPARFOND", name: "Sparfond Sverige", kind: "fund", exchange: "", price: 310 },
    { symbol: "STAT 1060", name: "Government bond 1060", kind: "bond", price: 97, ...IN_HUNDREDTHS },
    {
      symbol: futureSymbol(now),
      name: "Stockholm 30 future",
      kind: "future",
      price: 2610,
      multiplier: 100,
      isMargined: true,
      future: { root: "OMXS30", expiry: futureExpiry(now) },
    },
    { symbol: "HALTED", name: "Handelsstopp", price: 175, lateRejection: "The exchange has suspended this security" },
  ],
  accounts(market, now) {
    const holding = (symbol: string, quantity: number): { instrument: Instrument; quantity: number } => ({
      instrument: market.require(symbol),
      quantity,
    });
    const [option] = market.options(market.require("VOLV B"));
    return [
      {
        id: String(MAIN_ACCOUNT),
        cash: { SEK: -40_000, USD: 2500, EUR: -300 },
        holdings: [
          holding("GRODD", 4000),
          holding("BRK.B", 15),
          holding("NORDEN ETF", -20),
          holding("STAT 1060", 50_000),
          { ...holding(futureSymbol(now), 1), averagePrice: 2595 },
          ...(option ? [{ instrument: option, quantity: -2 }] : []),
        ],
      },
      {
        id: String(SECOND_ACCOUNT),
        type: "cash",
        cash: { SEK: 18_500 },
        holdings: [holding("SPARFOND", 41.3725), holding("BP.", 600), holding("VOLV B", 30)],
        closedToday: [holding("ALFA", 10)],
      },
    ];
  },
};

/** As if from Nordnet's website: a trailing stop, an iceberg that lasts a month, and an order of the other account. */
export function enterOrders({ market, orders, clock }: Kit): void {
  const trailing = { activation_condition: "STOP_ACTPRICE_PERC", trigger_condition: "<=", trigger_value: "40" };
  const [share, other] = [market.require("INVE B"), market.require("ATCO A")];
  const buy = { instrument: other, side: "buy", type: "limit", limitPrice: 95 } as const;
  orders.enterElsewhere({
    instrument: share,
    side: "sell",
    type: "stop",
    quantity: 1,
    trail: { percent: 40 },
    details: { order_type: "STOP_TRAILING", ...trailing },
  });
  const iceberg = { order_type: "LIMIT", open_volume: "100", valid_until: isoDate(clock.now() + 30 * DAY) };
  orders.enterElsewhere({ ...buy, quantity: 900, details: iceberg }, 3 * DAY);
  orders.enterElsewhere({ ...buy, accountId: String(SECOND_ACCOUNT), quantity: 7, details: { order_type: "LIMIT" } });
}
