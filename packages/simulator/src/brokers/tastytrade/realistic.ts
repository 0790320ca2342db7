import {
  DAY,
  type Holding,
  type Kit,
  NEW_YORK_HOURS,
  type OptionInstrument,
  type RealisticProfile,
} from "../../kit/index.js";
import { FUTURE } from "./market/listings.js";
import { readOrder } from "./orders/request.js";
import { ACCOUNT_NUMBER } from "./wire.js";

const BORROWER = "5WX48152";
const CASH_ACCOUNT = "5WX48153";

export const REALISTIC: RealisticProfile = {
  hours: NEW_YORK_HOURS,
  transactionKinds: [
    ...(["trade", "dividend", "withholding", "interest", "fee", "deposit", "withdrawal", "transfer"] as const),
    ...(["split", "corporate_action", "exercise", "assignment", "expiry", "other"] as const),
  ],
  listings: (now) => [
    { symbol: FUTURE, exchange: "CME", hours: "always" },
    { symbol: "BTC/USD", exchange: "CXTALP", hours: "always" },
    { symbol: "NEWCO", name: "Newly Listed Co", exchange: "NYSE", price: 160, listedAt: now - 20 * DAY },
  ],
  accounts(market) {
    const held = (symbol: string, quantity: number): Holding => ({ instrument: market.require(symbol), quantity });
    const options = market.options(market.require("AAPL"));
    const [long, short] = [options[0], options.at(-1)] as [OptionInstrument, OptionInstrument];
    const ofOptions = [
      { instrument: long, quantity: 3 },
      { instrument: short, quantity: -2 },
    ];
    return [
      {
        id: ACCOUNT_NUMBER,
        holdings: [held("BRK/B", -15), held(FUTURE, 1), held("BTC/USD", 0.125), ...ofOptions],
        closedToday: [held("NEWCO", 40)],
      },
      { id: BORROWER, cash: { USD: -12_000 }, holdings: [held("MSFT", 120)] },
      { id: CASH_ACCOUNT, type: "cash", cash: { USD: 30_250.75 }, holdings: [held("SPY", 10.5032)] },
    ];
  },
};

/** Working orders as tastytrade's own app enters them. */
export function enterOrdersFromElsewhere(kit: Kit): void {
  const enter = (accountId: string, quantity: number, terms: object): void => {
    const legs = [{ "instrument-type": "Equity", symbol: "NEWCO", action: "Buy to Open", quantity }];
    const usual = {
      "order-type": "Limit",
      "time-in-force": "GTC",
      price: 40,
      "price-effect": "Debit",
      source: "desktop",
    };
    kit.orders.enterElsewhere(readOrder(kit, accountId, { ...usual, ...terms, legs }));
  };
  enter(ACCOUNT_NUMBER, 20, { "time-in-force": "GTC Ext Overnight" });
  enter(ACCOUNT_NUMBER, 7, { rules: { "cancel-at": new Date(kit.clock.now() + 60 * DAY).toISOString() } });
  enter(CASH_ACCOUNT, 600, {});
}
