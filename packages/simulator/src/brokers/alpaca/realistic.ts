import {
  DAY,
  type Holding,
  type Kit,
  NEW_YORK_HOURS,
  type OptionInstrument,
  type RealisticProfile,
} from "../../kit/index.js";
import { ticketsIn } from "./orders/request.js";

export const PAPER_ACCOUNT = "PA3SIM000001";
export const LIVE_ACCOUNT = "900000001";

export const REALISTIC: RealisticProfile = {
  hours: NEW_YORK_HOURS,
  transactionKinds: [
    ...(["trade", "dividend", "withholding", "interest", "fee", "deposit", "withdrawal", "transfer"] as const),
    ...(["split", "corporate_action", "exercise", "assignment", "expiry", "other"] as const),
  ],
  listings: (now) => [
    { symbol: "NEWCO", name: "Newly Listed Co", exchange: "NYSE", price: 160, listedAt: now - 20 * DAY },
  ],
  accounts(market) {
    const held = (symbol: string, quantity: number): Holding => ({ instrument: market.require(symbol), quantity });
    const options = market.options(market.require("AAPL"));
    const [long, short] = [options[0], options.at(-1)] as [OptionInstrument, OptionInstrument];
    const holdings = [
      held("BRK.B", -15),
      held("NEWCO", 10.503214),
      held("BTC/USD", 0.0425),
      held(long.symbol, 3),
      held(short.symbol, -2),
    ];
    return [{ id: PAPER_ACCOUNT, holdings }];
  },
};

/** Working orders as the dashboard enters them, one of them weeks ago. */
export function enterOrdersFromElsewhere(kit: Kit): void {
  const enter = (terms: object, ageMs?: number): void =>
    void kit.orders.enterElsewhere(
      ticketsIn(kit, { side: "buy", type: "limit", time_in_force: "gtc", ...terms })[0],
      ageMs,
    );
  enter({ symbol: "NEWCO", qty: 20, limit_price: 40, extended_hours: true }, 15 * DAY);
  enter({ symbol: "ETH/USD", qty: 0.25, limit_price: 900 });
  enter({ symbol: "BRK.B", qty: 15, type: "trailing_stop", trail_price: 400 });
}
