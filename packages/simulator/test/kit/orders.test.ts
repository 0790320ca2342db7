import { DAY, NEW_YORK_HOURS } from "@brokerline/simulator/kit";
import { describe, expect, test } from "vitest";
import { bare, WEDNESDAY } from "./bare.js";

const WITH_HOURS = { realistic: { hours: NEW_YORK_HOURS, accounts: () => [{ id: "1" }] } };
const start = (settings = {}) => bare({ start: WEDNESDAY, positions: 0, ...settings }, WITH_HOURS);

test.each([
  ["sell", { amount: 5 }, [210, 207, 205], [205, 205, 205]],
  ["buy", { percent: 10 }, [150, 160, 166], [165, 165, 165]],
])("a stop to %s trails by %j, and never moves back", async (side, trail, prices, stops) => {
  const { sim, place } = await start();
  const order = place({ side, type: "stop", trail });
  const seen = prices.map((price) => sim.market.tick("AAPL", price) && [order.stopPrice, order.status]);
  expect(seen).toEqual(stops.map((stop, index) => [stop, index < 2 ? "open" : "filled"]));
});

test.each([
  ["realistic", "close", "2026-06-17T20:00Z"],
  ["realistic", "open", "2026-06-18T13:30Z"],
  ["default", "close", "2026-06-18T00:00Z"],
])("in the %s scenario an order on the %s trades at %s, or expires", async (scenario, auction, time) => {
  const { sim, place } = await start({ scenario });
  const [market, tooLow] = [place({ auction }), place({ auction, type: "limit", limitPrice: 100 })];
  sim.market.tick("AAPL", 200);
  await sim.clock.advance(DAY);
  expect(market.executions.at(-1)).toMatchObject({ price: 200, time: Date.parse(time) });
  expect(tooLow).toMatchObject({ status: "cancelled", expired: true });
});

test("an order expires at the close of its last day, and a past day is refused", async () => {
  const { sim, place } = await start({ scenario: "realistic" });
  const until = (goodTill) => place({ type: "limit", limitPrice: 100, goodTill });
  const order = until("2026-06-19");
  await sim.clock.advance(3 * DAY);
  expect(order).toMatchObject({ expired: true, updatedAt: Date.parse("2026-06-19T20:00Z") });
  expect([until("2026-06-19").status, until("soon").status]).toEqual(["rejected", "rejected"]);
  expect(sim.market.nextOpen("AAPL")).toBe(Date.parse("2026-06-22T13:30Z"));
});

test("an amount of cash buys a fraction, and a close of more than that is seen", async () => {
  const { sim, kit, place, ticket } = await start();
  sim.market.tick("AAPL", 199.99);
  expect(place({ amount: 50, quantity: 0 })).toMatchObject({ status: "filled", quantity: 0.25 });
  const exceeds = (side, quantity) => kit.account.exceedsPosition(ticket({ side, quantity, intent: "close" }));
  expect([exceeds("sell", 0.25), exceeds("sell", 0.26), exceeds("buy", 0.1)]).toEqual([false, true, true]);
});

test("the Nth order can be refused", async () => {
  const { sim, place } = await start();
  sim.orders.rejectNext("Not this one", { skip: 2 });
  expect([1, 2, 3, 4].map(() => place().reason)).toEqual([undefined, undefined, "Not this one", undefined]);
});

describe("a spread", () => {
  async function withSpread() {
    const started = await start();
    const { market } = started.kit;
    const [bought, sold] = market.options(market.require("AAPL"));
    market.tick(bought, 1);
    market.tick(sold, 2);
    const legs = [
      { instrument: bought, side: "buy", ratio: 1 },
      { instrument: sold, side: "sell", ratio: 2 },
    ];
    const spread = (terms = {}) =>
      started.place({ instrument: bought, legs, type: "limit", netPrice: -3.5, quantity: 3, ...terms });
    return { ...started, legs, spread };
  }

  test("fills every leg when the net market reaches its price", async () => {
    const { sim, kit, legs, spread } = await withSpread();
    const order = spread();
    expect(order.status).toBe("open");
    kit.market.tick(legs[1].instrument, 2.31);
    expect(order).toMatchObject({ status: "filled", filledQuantity: 3, averagePrice: -3.59 });
    expect(order.executions).toMatchObject([
      { side: "buy", quantity: 3, price: 1.01 },
      { side: "sell", quantity: 6, price: 2.3 },
    ]);
    expect(sim.account.positions.map(({ quantity }) => quantity)).toEqual([3, -6]);
    expect(sim.account.cash.USD).toBe(1_000_000 + 3 * 359 - 2);
  });

  test("that a test fills has legs that add up to its net price", async () => {
    const { sim, spread } = await withSpread();
    sim.orders.fill(spread().id, { quantity: 1 });
    expect(sim.account.cash.USD).toBe(1_000_000 + 350 - 2);
  });

  test("is a duplicate with its legs in any order, and not at another price", async () => {
    const { sim, legs, spread } = await withSpread();
    const [, , again] = [spread(), spread({ netPrice: -4 }), spread({ legs: legs.toReversed(), ...legs[1] })];
    expect(sim.orders.duplicates()).toEqual([again]);
  });
});

test("the market has ISINs, depth and greeks that fit its quotes", async () => {
  const { sim, kit } = await start();
  const apple = kit.market.require("AAPL");
  expect([apple.isin, kit.market.invent(1).isin]).toEqual(["US0378331005", expect.stringMatching(/^US\w{9}\d$/)]);
  const { bidSize } = sim.market.tick("AAPL", 190);
  const { bids, asks } = sim.market.depth("AAPL", 2);
  expect([...bids, ...asks].map(({ price }) => price)).toEqual([189.99, 189.98, 190.01, 190.02]);
  expect(bids[0].quantity).toBe(bidSize);

  // A year at the money at 20% is worth 7.966% of the price, and has a delta of 0.54.
  sim.clock.jump(Date.UTC(2026, 5, 18) - WEDNESDAY);
  const call = kit.market.listOption({ underlying: apple, right: "call", strike: 190, expiry: "2027-06-18" });
  sim.market.tick(call.symbol, 190 * 0.07966);
  expect(sim.market.greeks(call.symbol)).toMatchObject({
    impliedVolatility: expect.closeTo(0.2, 3),
    delta: expect.closeTo(0.54, 3),
    vega: expect.closeTo(0.754, 3),
  });
});
