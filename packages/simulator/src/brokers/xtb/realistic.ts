import { DAY, type Holding, type Kit, type Listing, NEW_YORK_HOURS, type RealisticProfile } from "../../kit/index.js";
import { USER_ID } from "./logins.js";

const CFD = { kind: "cfd", isMargined: true } as const;
const WEEKDAYS = { timeZone: "Europe/Warsaw", open: "00:00", close: "23:00" };

/** There are no rates: a log-in has one currency, and a profit in another is converted at one for one. */
export const REALISTIC: RealisticProfile = {
  hours: NEW_YORK_HOURS,
  fillsInParts: false,
  transactionKinds: ["dividend", "withholding", "interest", "fee", "tax", "deposit", "withdrawal", "transfer"],
  listings: (now): Listing[] => [
    { symbol: "AAPL.US_9", name: "Apple Inc, owned", price: 190 },
    { symbol: "SPY.US_9", name: "S&P 500 ETF, owned", kind: "fund", price: 540 },
    { symbol: "NEWCO.US", name: "Newly Listed Inc", ...CFD, price: 160, listedAt: now - 20 * DAY },
    { symbol: "GOLD", name: "Gold", ...CFD, price: 2400, multiplier: 100, hours: WEEKDAYS },
    { symbol: "DE40", name: "German index", ...CFD, currency: "EUR", price: 19_000, multiplier: 25, hours: WEEKDAYS },
    {
      symbol: "EURUSD",
      name: "Euro to US dollar",
      ...CFD,
      kind: "forex",
      price: 1.1,
      multiplier: 100_000,
      hours: WEEKDAYS,
    },
    { symbol: "BITCOIN", name: "Bitcoin", ...CFD, kind: "crypto", price: 60_000, hours: "always" },
  ],
  accounts(market) {
    const holding = (symbol: string, quantity: number): Holding => ({ instrument: market.require(symbol), quantity });
    const cfds = [holding("GOLD", -0.05), holding("DE40", 0.02), holding("EURUSD", 0.1), holding("BITCOIN", 0.25)];
    const owned = [holding("AAPL.US_9", 40), holding("SPY.US_9", 6)];
    return [{ id: USER_ID, holdings: [...owned, ...cfds], closedToday: [holding("NEWCO.US", 3)] }];
  },
};

/** As if from xStation: a stop order with a trailing stop loss, a target and an expiry of its own. */
export function enterOrders({ market, orders, clock }: Kit): void {
  const details = { sl: 2900, tp: 3300, offset: 150, expiration: clock.now() + 90 * DAY };
  const terms = { side: "buy", type: "stop", quantity: 0.01, stopPrice: 3000 } as const;
  orders.enterElsewhere({ instrument: market.require("GOLD"), ...terms, details }, 2 * DAY);
}
