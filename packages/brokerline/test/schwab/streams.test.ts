import { describe, expect, it } from "vitest";
import { collect, until } from "../support/broker.js";
import { callsTo, RESTING, startSchwab } from "./support.js";

const number = expect.any(Number);
const statusesIn = ({ events }) => events.map((event) => event.order?.status ?? event.reason);

async function followingOrders(settings?) {
  const started = await startSchwab(settings);
  const reading = collect(started.broker.streamOrders(started.account));
  await until(started.sim, () => started.sim.streams.subscriptions.length > 0);
  return { ...started, reading };
}

describe("Schwab's streamer", () => {
  it("serves all 13 services on one connection, with named fields", async () => {
    const { sim, broker, account } = await startSchwab();
    const [option] = (await broker.optionChain("AAPL", { strikes: 1 })).contracts;
    const { topics } = broker;
    const book = {
      time: number,
      bids: expect.arrayContaining([
        { price: number, size: number, makerCount: 1, makers: [{ id: "SIMX", size: number, time: number }] },
      ]),
    };
    const candle = { open: number, volume: number, time: Math.floor(sim.clock.now() / 60_000 - 1) * 60_000 };
    const top = (symbol) => {
      const { bid, ask, last, open, previousClose, volume } = sim.market.quote(symbol);
      return { symbol, bid, ask, last, open, previousClose, volume, status: "Normal" };
    };
    const cases = [
      [topics.equities(["AAPL"]), top("AAPL")],
      [topics.options([option]), { ...top(option.id), strike: Number(option.strike) }],
      [topics.futures(["/ESZ27"]), top("/ESZ27")],
      [topics.futuresOptions(["./ESZ27C5500"]), top("./ESZ27C5500")],
      [topics.forex(["USD/JPY"]), top("USD/JPY")],
      [topics.nyseBook(["BRK/B"]), book],
      [topics.nasdaqBook(["AAPL"]), book],
      [topics.optionsBook([option]), book],
      [topics.equityChart(["AAPL"]), candle],
      [topics.futuresChart(["/ESZ27"]), candle],
      [topics.equityScreener([{ index: "$SPX", sort: "VOLUME" }]), { sort: "VOLUME", frequency: 0 }],
      [topics.optionScreener([{ index: "OPTION_ALL", sort: "TRADES", frequency: 5 }]), { frequency: 5 }],
      [topics.activity(), { accountId: account, type: "OrderCreated" }],
    ];
    const readings = cases.map(([topic]) => collect(broker.stream(topic)));
    await until(sim, () => sim.streams.subscriptions.length === 13);
    await broker.placeOrder(account, RESTING);
    await sim.clock.settle();
    expect(readings.map(({ events }) => events[0]?.data)).toMatchObject(cases.map(([, expected]) => expected));
    expect(sim.counters.connections).toBe(1);
  });

  it("gives each subscriber its own fields, and widens the service for a later one", async () => {
    const { sim, broker } = await startSchwab();
    const bids = collect(broker.stream(broker.topics.equities(["AAPL", "MSFT"], { fields: ["bid"] })));
    await until(sim, () => bids.events.length === 2);
    expect(bids.events[0].frame.data[0].content[0]).not.toHaveProperty("2");
    const quotes = collect(broker.streamQuotes(["AAPL", "USD/JPY"]));
    await until(
      sim,
      () => new Set(quotes.events.filter(({ quote }) => quote.ask).map(({ quote }) => quote.symbol)).size === 2,
    );
    const { bid } = sim.market.tick("MSFT");
    await sim.clock.settle();
    expect(bids.events.at(-1).data).toEqual({ symbol: "MSFT", bid });
  });

  it("ends only the subscriber with a misspelt field, an unknown symbol or too many keys", async () => {
    const { sim, broker } = await startSchwab();
    const good = collect(broker.streamQuotes(["AAPL"]));
    await until(sim, () => good.events.length > 0);
    const many = Array.from({ length: 501 }, (_, index) => `S${index}`);
    const bad = [
      broker.topics.equities(["AAPL"], { fields: ["bdi"] }),
      broker.topics.quotes(["NOPE"]),
      broker.topics.nyseBook(many),
    ];
    const readings = bad.map((topic) => collect(broker.stream(topic)));
    await until(sim, () => readings.every(({ ended }) => ended));
    expect(readings.map(({ error }) => error.code)).toEqual(["invalid_argument", "stream_refused", "stream_refused"]);
    expect(sim.streams.subscriptions).toEqual(["LEVELONE_EQUITIES AAPL"]);
  });

  it("does not fight for ever with a connection that evicts it", async () => {
    const { sim, broker, connect } = await startSchwab();
    const readings = [broker, connect()].map((client) => collect(client.streamQuotes(["AAPL"])));
    await until(sim, () => readings.some(({ ended }) => ended), 1_800_000);
    await sim.clock.advance(600_000);
    expect(readings.map(({ error }) => error?.code).sort()).toEqual(["stream_evicted", undefined]);
    expect(sim.streams.subscriptions).toHaveLength(1);
  });
});

describe("Schwab's order stream", () => {
  it("gives each change once, without a read for each message", async () => {
    const { sim, broker, account, reading } = await followingOrders();
    const { id } = await broker.placeOrder(account, { ...RESTING, quantity: "2" });
    for (const change of [() => sim.orders.fill(id, { quantity: 1 }), () => sim.orders.cancel(id), () => {}]) {
      await sim.clock.settle();
      change();
    }
    expect(statusesIn(reading)).toEqual(["open", "partially_filled", "cancelled"]);
    expect(callsTo(sim, `/orders/${id}`).length).toBeLessThanOrEqual(6);
  });

  it("reports a fill that the order's record does not show yet", async () => {
    const { sim, broker, account, reading } = await followingOrders();
    const { id, raw } = await broker.placeOrder(account, RESTING);
    await sim.clock.settle();
    sim.faults.inject({ kind: "status", status: 200, body: raw, match: `/orders/${id}`, times: 9 });
    sim.orders.fill(id);
    await until(sim, () => reading.events.length === 2);
    expect(reading.events[1].order).toMatchObject({
      status: "filled",
      filledQuantity: "1",
      averageFillPrice: "100.25",
    });
  });

  it("gives a gap for an order that cannot be read", async () => {
    const { sim, broker, account, reading } = await followingOrders();
    const { id } = await broker.placeOrder(account, RESTING);
    await sim.clock.settle();
    sim.faults.inject({ kind: "status", match: `/orders/${id}`, times: 9 });
    sim.orders.fill(id);
    await until(sim, () => reading.events.length === 2);
    expect(statusesIn(reading)).toEqual(["open", "unreadable"]);
  });

  it("unsubscribes when it is closed while it waits", async () => {
    const { sim, broker, account } = await startSchwab();
    const stream = broker.streamOrders(account);
    const waiting = stream.next();
    await until(sim, () => sim.streams.open === 1);
    await stream.return();
    expect((await waiting).done).toBe(true);
    await until(sim, () => sim.streams.open === 0);
  });
});
