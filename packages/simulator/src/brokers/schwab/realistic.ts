import {
  DAY,
  type Holding,
  type Kit,
  NEW_YORK_HOURS,
  type OptionInstrument,
  type RealisticProfile,
} from "../../kit/index.js";
import type { StrategyBook } from "./orders/book.js";
import { ACCOUNT_NUMBER, traderTime } from "./wire.js";

const BORROWER = "48151624";
const CASH_ACCOUNT = "48151625";
const BOND = "912SIM004";

export const REALISTIC: RealisticProfile = {
  hours: NEW_YORK_HOURS,
  transactionKinds: [
    ...(["trade", "dividend", "withholding", "interest", "fee", "deposit", "withdrawal", "transfer"] as const),
    ...(["split", "corporate_action", "exercise", "assignment", "expiry", "other"] as const),
  ],
  listings: (now) => [
    { symbol: "/ESZ27", exchange: "XCME", hours: "always" },
    { symbol: "USD/JPY", exchange: "GFT", hours: "always" },
    { symbol: "NEWCO", name: "Newly Listed Co", exchange: "NYSE", price: 160, listedAt: now - 20 * DAY },
    { symbol: "SIMFX", name: "Simulated Index Fund", exchange: "Mutual Fund", kind: "fund", price: 85 },
    // A unit is 1,000 of face value, and its price is in percent.
    { symbol: BOND, name: "Simulated Treasury 4% 2035", exchange: "OTC", kind: "bond", price: 98.5, multiplier: 10 },
  ],
  accounts(market) {
    const held = (symbol: string, quantity: number): Holding => ({ instrument: market.require(symbol), quantity });
    const options = market.options(market.require("AAPL"));
    const [long, short] = [options[0], options.at(-1)] as [OptionInstrument, OptionInstrument];
    return [
      {
        id: ACCOUNT_NUMBER,
        holdings: [
          ...[held("BRK/B", -15), held("SIMFX", 120.456), held(BOND, 25)],
          ...[
            { instrument: long, quantity: 3 },
            { instrument: short, quantity: -2 },
          ],
        ],
        closedToday: [held("NEWCO", 40)],
      },
      { id: BORROWER, cash: { USD: -12_000 }, holdings: [held("MSFT", 120)] },
      { id: CASH_ACCOUNT, type: "cash", cash: { USD: 30_250.75 }, holdings: [held("SPY", 10.5032)] },
    ];
  },
};

/** Working orders as thinkorswim enters them, most with terms that Brokerline has no word for. */
export function enterOrdersFromElsewhere(kit: Kit, book: StrategyBook): void {
  const enter = (accountId: string, instruction: string, quantity: number, symbol: string, terms: object): void => {
    const orderLegCollection = [{ instruction, quantity, instrument: { symbol, assetType: "EQUITY" } }];
    const usual = { orderStrategyType: "SINGLE", orderType: "LIMIT", session: "NORMAL", duration: "GOOD_TILL_CANCEL" };
    book.enterElsewhere(accountId, { ...usual, ...terms, orderLegCollection });
  };
  const inDays = (days: number): string => traderTime(kit.clock.now() + days * DAY);
  const trail = { stopPriceLinkBasis: "ASK", stopPriceLinkType: "VALUE", stopPriceOffset: 400 };
  enter(ACCOUNT_NUMBER, "BUY", 20, "NEWCO", { price: 40, releaseTime: inDays(3), cancelTime: inDays(60) });
  enter(ACCOUNT_NUMBER, "BUY", 7, "NEWCO", { price: 35, requestedDestination: "NYSE" });
  enter(ACCOUNT_NUMBER, "BUY_TO_COVER", 15, "BRK/B", { orderType: "TRAILING_STOP", ...trail });
  enter(CASH_ACCOUNT, "BUY", 600, "NEWCO", { price: 40 });
}
