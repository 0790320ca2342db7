import { describe, expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { restingOrder, scenariosWith } from "./brokers.js";
import { BREAKAGES, survive } from "./outages.js";

describe.each(scenariosWith("streamQuotes"))("%s streamQuotes", (_title, start) => {
  test("yields whole quotes of its own symbols, shares a subscription, and leaves nothing open", async () => {
    const { sim, broker } = await start({ sim: { tickMs: 1000 } });
    const [symbol, other] = sim.symbols;
    const leave = new AbortController();
    const readings = [symbol, symbol, other].map((each) =>
      collect(broker.streamQuotes([each], { signal: leave.signal })),
    );
    await until(sim, () => readings.every(({ events }) => events.filter(({ type }) => type === "quote").length > 3));
    const symbolsOf = ({ events }) => [...new Set(events.flatMap(({ quote }) => quote?.symbol ?? []))];
    expect(readings.map(symbolsOf)).toEqual([[symbol], [symbol], [other]]);
    const { quote, frame } = readings[0].events.at(-1);
    expect([Number(quote.last ?? quote.bid) > 0, frame !== undefined]).toEqual([true, true]);
    expect(new Set(sim.streams.subscriptions).size).toBe(sim.streams.subscriptions.length);
    leave.abort();
    await until(sim, () => readings.every(({ ended }) => ended) && sim.streams.subscriptions.length === 0);
    expect(readings.map(({ error }) => error)).toEqual([undefined, undefined, undefined]);
  });

  test("comes back from a drop, a silent stall and an expiry, each with a gap event", () =>
    survive(start, BREAKAGES.length));
});

test.each(scenariosWith("streamOrders", "placeOrder"))(
  "%s streamOrders follows an order to its fill",
  async (_title, start) => {
    const { sim, broker, account } = await start();
    const { events } = collect(broker.streamOrders(account));
    await until(sim, () => sim.streams.open > 0);
    await sim.clock.advance(10_000);
    const { id } = await broker.placeOrder(account, restingOrder(sim));
    sim.orders.fill(sim.orders.ledger[0].id);
    await until(sim, () => events.at(-1)?.order?.status === "filled");
    expect(events.at(-1).order).toMatchObject({ id, accountId: account, side: "buy", quantity: "1" });
  },
);

test.each(scenariosWith("streamPnl"))("%s streamPnl yields the account's figures", async (_title, start) => {
  const { sim, broker, account } = await start({ sim: { tickMs: 1000 } });
  const { events } = collect(broker.streamPnl(account));
  await until(sim, () => events.length > 0);
  expect(events[0]).toMatchObject({ type: "pnl", accountId: account });
});
