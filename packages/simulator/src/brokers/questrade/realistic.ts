import {
  DAY,
  type Holding,
  type Kit,
  NEW_YORK_HOURS,
  type OptionInstrument,
  type RealisticProfile,
  type Ticket,
} from "../../kit/index.js";
import { ACCOUNT_NUMBER } from "./context.js";
import { dayOf, midnightOf, stamp } from "./eastern.js";

/** Nobody has measured it. This is the least that reports allow. */
const KEPT_DAYS = 30;
const TORONTO = { exchange: "TSX", currency: "CAD" };

export const REALISTIC: RealisticProfile = {
  hours: NEW_YORK_HOURS,
  rates: { CAD: 0.75 },
  // Tax that is withheld has no row of its own: a dividend is booked net of it.
  transactionKinds: [
    ...([
      "trade",
      "currency_trade",
      "dividend",
      "interest",
      "fee",
      "tax",
      "deposit",
      "withdrawal",
      "transfer",
    ] as const),
    ...(["split", "corporate_action", "exercise", "assignment", "expiry", "other"] as const),
  ],
  listings: (now) => [
    { symbol: "SHOP", name: "Shopify Inc", exchange: "NASDAQ", price: 165 },
    { symbol: "SHOP.TO", name: "Shopify Inc", ...TORONTO, price: 220 },
    { symbol: "XEQT.TO", name: "All-Equity ETF Portfolio", ...TORONTO, price: 38 },
    { symbol: "DLR.U.TO", name: "US Dollar Currency ETF", exchange: "TSX", price: 10.2 },
    { symbol: "BRK.B", name: "Berkshire Hathaway Class B", exchange: "NYSE", price: 460 },
    {
      symbol: "NEWCO.VN",
      name: "Newly Listed Co",
      exchange: "TSXV",
      currency: "CAD",
      price: 160,
      listedAt: now - 20 * DAY,
    },
    { symbol: "SIM900", name: "Simulated Index Fund", exchange: "", currency: "CAD", kind: "fund", price: 42 },
  ],
  accounts(market) {
    const held = (symbol: string, quantity: number): Holding => ({ instrument: market.require(symbol), quantity });
    const options = market.options(market.require("AAPL"));
    const [long, short] = [options[0], options.at(-1)] as [OptionInstrument, OptionInstrument];
    return [
      {
        id: ACCOUNT_NUMBER,
        cash: { USD: 1_000_000, CAD: -12_000 },
        holdings: [
          ...[held("SHOP.TO", 80), held("BRK.B", -15), held("DLR.U.TO", 500), held("SIM900", 120.456)],
          ...[
            { instrument: long, quantity: 3 },
            { instrument: short, quantity: -2 },
          ],
        ],
        closedToday: [held("SHOP", 40)],
      },
      {
        id: "51900418",
        type: "cash",
        currency: "CAD",
        cash: { CAD: 6500.25, USD: 120 },
        holdings: [held("XEQT.TO", 310.5)],
      },
    ];
  },
};

/** Executions and finished orders from before this time are gone, and no reply says so. */
export function keptFrom({ isRealistic, clock }: Kit): number {
  return isRealistic ? midnightOf(dayOf(clock.now()) - KEPT_DAYS) : 0;
}

/** Working orders from Questrade's own platforms, most with terms that Brokerline has no word for. */
export function enterOrdersFromElsewhere(kit: Kit): void {
  const enter = (symbol: string, ageDays: number, terms: Partial<Ticket>, details: object): void => {
    const usual = { side: "buy", type: "limit", quantity: 200, timeInForce: "GoodTillCanceled" } as const;
    const ticket = {
      ...usual,
      ...terms,
      instrument: kit.market.require(symbol),
      details: { source: "Undefined", ...details },
    };
    kit.orders.enterElsewhere(ticket, ageDays * DAY);
  };
  const gtdDate = stamp(midnightOf(dayOf(kit.clock.now()) + 20));
  enter("SHOP.TO", 45, { limitPrice: 60 }, { minQuantity: 100 });
  enter("SHOP.TO", 2, { limitPrice: 55, quantity: 500 }, { icebergQuantity: 100, isAnonymous: true });
  enter("XEQT.TO", 1, { limitPrice: 10, timeInForce: "GoodTillDate" }, { gtdDate });
  enter(
    "BRK.B",
    1,
    { type: "stop", quantity: 15, trail: { amount: 400 } },
    { side: "Cov", orderType: "TrailStopInDollar" },
  );
}
