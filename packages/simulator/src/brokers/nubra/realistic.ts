import { DAY, type Instrument, type RealisticProfile } from "../../kit/index.js";
import { MUMBAI_HOURS } from "../../kit/internal.js";
import type { Nubra } from "./context.js";
import { futureOf, oilFuture } from "./listings.js";
import { type Item, toTicket } from "./orders/ticket.js";
import type { NubraSettings } from "./types.js";
import { CLIENT_CODE, stamp } from "./wire.js";

export function realisticSettings(given: NubraSettings): NubraSettings {
  const { masterRows = 1000, changeLagMs = 1500, cancelHoldMs = 5000 } = given;
  // Only a simulated clock can skip the wait.
  const { masterDelayMs = given.time === "real" ? 0 : 42_000 } = given;
  return { ...given, masterRows, masterDelayMs, changeLagMs, cancelHoldMs };
}

export const REALISTIC: RealisticProfile = {
  hours: MUMBAI_HOURS,
  listings: (now) => [
    { symbol: "RELIANCE", name: "Reliance Industries", price: 1400, exchange: "BSE" },
    { symbol: "M&M", name: "Mahindra & Mahindra", price: 2900 },
    { symbol: "BAJAJ-AUTO", name: "Bajaj Auto", price: 8700 },
    { symbol: "NEWCO", name: "Newly Listed", price: 310, listedAt: now - 20 * DAY },
    { symbol: "NIFTYBEES", name: "Nifty 50 ETF", kind: "fund", price: 270, isin: "INF000SIM011" },
    { symbol: "SGBJUN31I", name: "Gold Bond 2031", kind: "bond", price: 9400 },
    { symbol: "HALTED", name: "Suspended", price: 175, lateRejection: "The exchange has suspended this security" },
  ],
  accounts(market, now) {
    const nifty = market.require("NIFTY");
    const calls = market.options(nifty).filter(({ option }) => option.right === "call");
    const holdings = [
      { instrument: market.require("M&M"), quantity: 15 },
      { instrument: market.require("NIFTYBEES"), quantity: 120 },
      { instrument: market.require("BAJAJ-AUTO"), quantity: -3 },
      { instrument: market.add(futureOf(nifty, now + 28 * DAY)), quantity: 65 },
      { instrument: market.add(oilFuture(now + 28 * DAY)), quantity: 1 },
      { instrument: calls.at(-1) as Instrument, quantity: -130 },
    ];
    const closedToday = [{ instrument: market.require("NEWCO"), quantity: 40 }];
    return [{ id: CLIENT_CODE, cash: { INR: 812_350.75 }, holdings, closedToday }];
  },
};

/** Working orders from Nubra's own app, with terms that a change must not lose. */
export function enterAppOrders(nubra: Nubra): void {
  const { orders, market, clock } = nubra.kit;
  const enter = (symbol: string, entryPrice: number, terms: Item): void => {
    const plain = { qty: 40, side: "BUY", deliveryType: "CNC", priceType: "LIMIT", validityType: "DAY" };
    const item = { refId: market.require(symbol).id, entryPrice, ...plain, executionMode: "ENTRY", ...terms };
    orders.enterElsewhere(toTicket(nubra, item));
  };
  enter("M&M", 230_000, {
    deliveryType: "IDAY",
    executionMode: "ENTRY_AND_EXIT",
    exitConfig: {
      stoplossParams: { stoplossTriggerPrice: { value: 220_000 }, stoplossTrailJump: 500 },
      targetParams: { targetProfitTriggerPrice: { value: 310_000 } },
    },
  });
  enter("BAJAJ-AUTO", 991_000, {
    entryConfig: { entryTime: stamp(clock.now() + DAY), triggers: { ltp: { above: { value: 990_000 } } } },
  });
  enter("NIFTYBEES", 21_000, { validityType: "AMO", icebergInfo: { maxQtyPerLeg: 10 } });
}
