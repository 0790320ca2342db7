import { describe, expect, test } from "vitest";
import { SUBJECTS, scenariosWith } from "../contract/brokers.js";
import { collect, until } from "../support/broker.js";

const DAY = 86_400_000;
const MONDAY = Date.UTC(2024, 0, 8);

/** Weekdays, each of which opens 1 above the one before, and 0.5 above its close. */
const CANDLES = Array.from({ length: 8 }, (_, day) => {
  const open = 50 + day;
  const time = MONDAY + (day + 2 * Math.floor(day / 5)) * DAY;
  return { time, open, high: open + 2, low: open - 1.25, close: open + 0.5, volume: 4000 };
});

const simulatorOf = (name) => SUBJECTS.find(({ definition }) => definition.name === name).simulator;

function paper(name, candles = CANDLES) {
  const symbol = simulatorOf(name).market?.symbolOf?.("ACME") ?? "ACME";
  return { sim: { instruments: [{ symbol, candles }], cash: 1000, commission: 2.5, start: undefined } };
}

const nameOf = (title) => title.split(" ")[0];
/** XTB charges a position once. */
const roundTripFee = (title) => (nameOf(title) === "xtb" ? 2.5 : 5);
const pricesOf = ({ open, high, low, close }) => [open, high, low, close].map(Number);

test.each(scenariosWith("quotes"))("%s quotes each open, through weeks with no new log-in", async (title, start) => {
  const sparse = CANDLES.map((candle, day) => ({ ...candle, time: candle.time + (day > 5 ? 21 * DAY : 0) }));
  const { sim, broker } = await start(paper(nameOf(title), sparse));
  const seen = [];
  do {
    const [quote] = await broker.quotes(sim.symbols);
    seen.push(Number(quote.last ?? quote.bid));
  } while (await sim.replay.next());
  expect(seen).toEqual([...CANDLES.map(({ open }) => open), 57.5]);
});

test.each(scenariosWith("candles"))("%s serves the candles that have closed, and no others", async (title, start) => {
  const { sim, broker } = await start(paper(nameOf(title)));
  const range = { interval: "1d", from: new Date(MONDAY - DAY), to: new Date(MONDAY + 30 * DAY) };
  for (let closed = 1; closed <= 6; closed++) {
    await sim.replay.next();
    const candles = await broker.candles(sim.symbols[0], range).all();
    expect(candles.map(pricesOf)).toEqual(CANDLES.slice(0, closed).map(pricesOf));
  }
});

describe.each(scenariosWith("placeOrder"))("%s", (title, start) => {
  const buy = (sim, terms) => ({ symbol: sim.symbols[0], side: "buy", type: "limit", ...terms });

  test("spends nearly all its cash inside a candle, and closes at the next open", async () => {
    const { sim, broker, account } = await start(paper(nameOf(title)));
    await broker.placeOrder(account, buy(sim, { quantity: "20", limitPrice: "49" }));
    expect(sim.account.positions).toEqual([]);
    await sim.replay.next();
    const [position] = await broker.positions(account).all();
    expect([position.quantity, Number(position.averagePrice)]).toEqual(["20", 49]);
    if (broker.closePosition) await broker.closePosition(account, position);
    else await broker.placeOrder(account, buy(sim, { side: "sell", quantity: "20", limitPrice: "51" }));
    expect(sim.orders.ledger.map(({ averagePrice }) => averagePrice)).toEqual([49, 51]);
    expect(Object.values(sim.account.cash)).toEqual([1000 + 40 - roundTripFee(title)]);
  });

  test("lets an order lapse with its candle if it is for the day", async () => {
    const { sim, broker, account } = await start(paper(nameOf(title)));
    const { timeInForce = "day" } = await broker.placeOrder(account, buy(sim, { quantity: "1", limitPrice: "48.5" }));
    await sim.replay.next();
    expect(Boolean(sim.orders.ledger[0].expired)).toBe(timeInForce === "day");
  });

  test("buys no more than the cash pays for", async () => {
    const { sim, broker, account } = await start(paper(nameOf(title)));
    const outcome = await broker.placeOrder(account, buy(sim, { quantity: "20", limitPrice: "50" })).then(
      ({ id }) => broker.waitForOrder(account, id),
      ({ code }) => ({ status: code }),
    );
    expect(outcome.status).toMatch(/rejected/);
    expect(sim.account.positions).toEqual([]);
  });
});

test.each(scenariosWith("placeBracket"))(
  "%s stops a bracket out where a candle reaches both exits",
  async (title, start) => {
    const { sim, broker, account } = await start(paper(nameOf(title)));
    const entry = { symbol: sim.symbols[0], side: "buy", type: "limit", quantity: "19", limitPrice: "50" };
    await broker.placeBracket(account, { entry, takeProfit: "50.5", stopLoss: "49" });
    await sim.replay.next();
    expect([sim.account.positions, ...Object.values(sim.account.cash)]).toEqual([[], 1000 - 19 - roundTripFee(title)]);
  },
);

test.each(scenariosWith("quotes", "candles").filter(([title]) => !/nubra/.test(title)))(
  "%s keeps five decimals",
  async (title, start) => {
    const candle = { time: MONDAY, open: 1.08251, high: 1.08977, low: 1.08013, close: 1.08549, volume: 0 };
    const { sim, broker } = await start(paper(nameOf(title), [candle]));
    await sim.replay.next();
    const [quote] = await broker.quotes(sim.symbols);
    const candles = await broker.candles(sim.symbols[0], { interval: "1d", from: new Date(MONDAY - DAY) }).all();
    expect([Number(quote.last ?? quote.bid), ...candles.map(pricesOf)]).toEqual([candle.close, pricesOf(candle)]);
  },
);

test.each(scenariosWith("previewOrder"))("%s previews the user's commission", async (title, start) => {
  const { sim, broker, account } = await start(paper(nameOf(title)));
  const order = { symbol: sim.symbols[0], side: "buy", type: "limit", quantity: "10", limitPrice: "49" };
  const { commission = "2.5" } = await broker.previewOrder(account, order);
  expect(Number(commission)).toBeCloseTo(2.5, 2);
});

test.each(scenariosWith("placeOco"))("%s fills the stop of a pair first, at its price", async (title, start) => {
  const { sim, broker, account } = await start(paper(nameOf(title)));
  const terms = { symbol: sim.symbols[0], quantity: "10", type: "limit" };
  await broker.placeOrder(account, { ...terms, side: "buy", limitPrice: "50" });
  const { inOco = (order) => order } = simulatorOf(nameOf(title)).contract ?? {};
  const stop = { type: "stop_limit", stopPrice: "49", limitPrice: "48" };
  const exits = [{ limitPrice: "50.5" }, stop].map((exit) => inOco({ ...terms, side: "sell", ...exit }));
  await broker.placeOco(account, exits);
  await sim.replay.next();
  expect([sim.account.positions, sim.account.transactions.at(-1).price]).toEqual([[], 49]);
});

test.each(scenariosWith("streamQuotes"))("%s streams the replay's prices", async (title, start) => {
  const { sim, broker } = await start(paper(nameOf(title)));
  const { events } = collect(broker.streamQuotes(sim.symbols));
  const seen = () => events.flatMap(({ quote }) => (quote ? Number(quote.last ?? quote.bid) : []));
  await until(sim, () => sim.streams.subscriptions.length > 0);
  for (const { open } of CANDLES.slice(1)) {
    await sim.replay.next();
    await until(sim, () => seen().at(-1) === open);
  }
  expect(CANDLES.flatMap(pricesOf)).toEqual(expect.arrayContaining(seen()));
});
