import type { Order } from "brokerline";
import { describe, expect, test } from "vitest";
import { BREAKAGES, survive, symbolsIn } from "./outages.js";
import type { Contract } from "./subject.js";
import { at, collect, restingOrder, until } from "./support.js";

export function testStreams({ has, scenariosWith }: Contract): void {
  describe.each(scenariosWith("streamQuotes"))("%s streamQuotes", (_title, start) => {
    test("yields whole quotes of its own symbols, shares a subscription, and leaves nothing open", async () => {
      const { sim, broker } = await start({ sim: { tickMs: 1000 } });
      const [symbol, other] = sim.symbols;
      const leave = new AbortController();
      const readings = [symbol, symbol, other].map((each) =>
        collect(broker.streamQuotes([each], { signal: leave.signal })),
      );
      await until(sim, () => readings.every(({ events }) => events.filter(({ type }) => type === "quote").length > 3));
      expect(readings.map(({ events }) => symbolsIn(events))).toEqual([[symbol], [symbol], [other]]);
      const { quote, frame } = at(
        at(readings).events.filter((event) => event.type === "quote"),
        -1,
      );
      expect([Number(quote.last ?? quote.bid) > 0, frame !== undefined]).toEqual([true, true]);
      expect(new Set(sim.streams.subscriptions).size).toBe(sim.streams.subscriptions.length);
      leave.abort();
      await until(sim, () => readings.every(({ ended }) => ended) && sim.streams.subscriptions.length === 0);
      expect(readings.map(({ error }) => error)).toEqual([undefined, undefined, undefined]);
    });

    test("comes back from a drop, a silent stall and an expiry, each with a gap event", () =>
      survive(start, BREAKAGES.length, has("streamOrders")));
  });

  test.each(scenariosWith("streamOrders", "placeOrder"))(
    "%s streamOrders follows an order to its fill",
    async (_title, start) => {
      const { sim, broker, account } = await start();
      const { events } = collect(broker.streamOrders(account));
      await until(sim, () => sim.streams.open > 0);
      await sim.clock.advance(10_000);
      const { id } = await broker.placeOrder(account, restingOrder(sim));
      sim.orders.fill(at(sim.orders.ledger).id);
      const latest = (): Order | undefined =>
        events.map((event) => (event.type === "order" ? event.order : undefined)).at(-1);
      await until(sim, () => latest()?.status === "filled");
      expect(latest()).toMatchObject({ id, accountId: account, side: "buy", quantity: "1" });
    },
  );

  test.each(scenariosWith("streamPnl"))("%s streamPnl yields the account's figures", async (_title, start) => {
    const { sim, broker, account } = await start({ sim: { tickMs: 1000 } });
    const { events } = collect(broker.streamPnl(account));
    await until(sim, () => events.length > 0);
    expect(events[0]).toMatchObject({ type: "pnl", accountId: account });
  });
}
