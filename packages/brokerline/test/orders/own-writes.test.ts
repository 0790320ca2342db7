import { describe, expect, test } from "vitest";
import { restingOrder, startAny } from "../contract/brokers.js";
import { having } from "../contract/traits.js";

/** A client whose every read of orders gets, while `lag(ms)` lasts, the answer that it last had. */
async function withLaggingBook(name) {
  const answers = new Map();
  let staleUntil = 0;
  async function lagging(url, init) {
    const { pathname, searchParams } = new URL(url);
    if ((init.method ?? "GET") !== "GET" || !/orders/.test(pathname)) return fetch(url, init);
    const key = `${pathname} ${searchParams.get("stateFilter")}`;
    if (sim.clock.now() >= staleUntil || !answers.has(key)) answers.set(key, await (await fetch(url, init)).text());
    const text = answers.get(key);
    return new Response(text || null, { status: text ? 200 : 204, headers: { "content-type": "application/json" } });
  }
  const started = await startAny(name, { client: { fetch: (url, init) => sim.clock.hold(lagging(url, init)) } });
  const { sim, broker, account } = started;
  const book = (options = {}) => broker.orders(account, options).all();
  async function lag(ms) {
    await sim.clock.advance(40_000);
    await book();
    staleUntil = sim.clock.now() + ms;
  }
  return { ...started, book, lag };
}

describe.each(having("bookLags"))("%s, while its book lags", (name) => {
  test("a new order is waited for, and comes with the broker's record", async () => {
    const { sim, broker, account, book, lag } = await withLaggingBook(name);
    await lag(3000);
    const { id } = await broker.placeOrder(account, restingOrder(sim));
    expect(await book({ status: "open" })).toMatchObject([{ id, status: "open" }]);
  });

  test("one that stays unlisted is listed as acknowledged, and cannot be changed blindly", async () => {
    const { sim, broker, account, book, lag } = await withLaggingBook(name);
    await lag(20_000);
    const placed = await broker.placeOrder(account, restingOrder(sim));
    expect(await book()).toEqual([placed]);
    await expect(broker.modifyOrder(account, placed.id, { quantity: "2" })).rejects.toMatchObject({
      code: "unavailable",
      retryable: true,
    });
  });

  test("a second change keeps the first, and a read shows both", async () => {
    const { sim, broker, account, book, lag } = await withLaggingBook(name);
    const order = restingOrder(sim, 99);
    const { id } = await broker.placeOrder(account, order);
    await lag(10_000);
    const limitPrice = String(order.limitPrice - 1);
    await broker.modifyOrder(account, id, { quantity: "10" });
    expect(await broker.modifyOrder(account, id, { limitPrice })).toMatchObject({ quantity: "10", limitPrice });
    expect(await book()).toMatchObject([{ id, quantity: "10", limitPrice }]);
    expect(sim.orders.ledger).toMatchObject([{ quantity: 10, limitPrice: Number(limitPrice) }]);
  });

  test("a cancelled order reads as cancelling, until the broker's word stands again", async () => {
    const { sim, broker, account, book, lag } = await withLaggingBook(name);
    const { id } = await broker.placeOrder(account, restingOrder(sim));
    await lag(60_000);
    await broker.cancelOrder(account, id);
    expect(await book()).toMatchObject([{ id, status: "cancelling" }]);
    await sim.clock.advance(31_000);
    expect(await book()).toMatchObject([{ id, status: "open" }]);
  });

  test("terms that were set elsewhere since, and a fill, are not hidden", async () => {
    const { sim, broker, account, book, connect } = await withLaggingBook(name);
    const { id } = await broker.placeOrder(account, restingOrder(sim, 9));
    await broker.modifyOrder(account, id, { quantity: "5" });
    await connect().modifyOrder(account, id, { quantity: "7" });
    await sim.clock.advance(10_000);
    expect(await book()).toMatchObject([{ id, quantity: "7" }]);
    sim.orders.fill(id);
    await sim.clock.advance(10_000);
    expect(await book({ status: "open" })).toEqual([]);
  });
});
