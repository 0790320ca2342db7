import { expect, test } from "vitest";
import { startAny } from "../contract/brokers.js";
import { having } from "../contract/traits.js";
import { collect, until } from "../support/broker.js";

test.each(having("haltedSymbol"))(
  "%s acknowledges an order in %s, and its book and stream then show it as rejected",
  async (name, symbol) => {
    const settings = { sim: { scenario: "realistic" }, client: { answers: () => true } };
    const { sim, broker, account } = await startAny(name, settings);
    const { events } = collect(broker.streamOrders(account));
    await until(sim, () => sim.streams.open > 0);
    await sim.clock.advance(10_000);

    const order = { symbol, side: "buy", type: "limit", quantity: "2", limitPrice: "180" };
    const { id, status } = await broker.placeOrder(account, order);
    expect(status).toMatch(/^(pending|open)$/);
    await until(sim, () => events.some(({ order }) => order?.id === id && order.status === "rejected"), 5000);
    await sim.clock.advance(2000);
    const book = await broker.orders(account).all();
    expect(book.filter((each) => each.id === id)).toMatchObject([{ status: "rejected" }]);
    expect(sim.account.positions.filter(({ instrument }) => instrument.symbol === symbol)).toEqual([]);
  },
);
