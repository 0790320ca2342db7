import { DAY, type Holding, type Kit, type RealisticProfile } from "../../kit/index.js";
import { CURRENCIES, FOREIGN_LISTINGS } from "./market.js";
import { PORTFOLIO_KEY } from "./wire.js";

/** A relative's portfolio, which the log-in may trade for. */
const SECOND_KEY = "52417";

export const REALISTIC: RealisticProfile = {
  rates: Object.fromEntries(CURRENCIES.map(({ Name, Rate }) => [Name, Rate])),
  listings: () => [
    ...FOREIGN_LISTINGS,
    { symbol: "SNP", name: "Another company with this ticker", exchange: "US", currency: "USD", price: 45 },
    { symbol: "BRK.B", name: "Berkshire Hathaway B", exchange: "US", currency: "USD", price: 470 },
    { symbol: "TVBETETF", name: "BET index fund", kind: "fund", price: 28 },
    { symbol: "R2912A", name: "Government bond of December 2029", kind: "bond", price: 101 },
  ],
  accounts(market) {
    const holding = (symbol: string, quantity: number): Holding => ({ instrument: market.require(symbol), quantity });
    return [
      {
        id: PORTFOLIO_KEY,
        type: "cash",
        cash: { RON: 250_000, EUR: 1200.5, USD: 830 },
        holdings: [holding("SAP", 8), holding("BRK.B", 3), holding("TVBETETF", 900), holding("R2912A", 150)],
        closedToday: [holding("AAPL", 5)],
      },
      { id: SECOND_KEY, type: "cash", cash: { RON: 4200 }, holdings: [holding("TLV", 60)] },
    ];
  },
};

/** As if from the web app: an order with a trigger price, an old one, and one of the other portfolio. */
export function enterOrders({ market, orders }: Kit): void {
  const [instrument, timeInForce] = [market.require("H2O"), "gtc"];
  const buy = { instrument, timeInForce, side: "buy", type: "limit", limitPrice: 140 } as const;
  orders.enterElsewhere({
    instrument,
    timeInForce,
    side: "sell",
    type: "stop_limit",
    quantity: 1,
    stopPrice: 150,
    limitPrice: 149,
  });
  orders.enterElsewhere({ ...buy, quantity: 300 }, 45 * DAY);
  orders.enterElsewhere({ ...buy, accountId: SECOND_KEY, quantity: 7 });
}
