import { describe, expect, test } from "vitest";
import { BUY, failure, turn } from "./toy.js";
import { tradingToy } from "./trading-toy.js";

function placed(settings) {
  const toy = tradingToy(settings);
  return { toy, broker: toy.connect(), order: toy.accept(BUY) };
}

/** A stream that gives each event at its time. */
function streamOf(toy, events, state = {}) {
  return async function* (_accountId, { signal, onLive }) {
    state.isOpen = true;
    signal.addEventListener("abort", () => Object.assign(state, { isOpen: false }));
    onLive();
    for (const [ms, event] of events) {
      await new Promise((resolve) => toy().clock.timer(ms, resolve));
      yield event();
    }
    await new Promise((resolve) => signal.addEventListener("abort", resolve));
  };
}

describe("order", () => {
  test("reads one, and is the acknowledgement while the book lags", async () => {
    const { toy, broker } = placed();
    expect(await broker.order("A", "1")).toMatchObject({ id: "1", status: "open" });
    toy.lagMs = 9000;
    const { id } = await broker.placeOrder("A", { ...BUY, quantity: "2" });
    expect(await broker.order("A", id)).toMatchObject({ quantity: "2", status: "pending" });
  });

  test.each([
    ["9", "not_found"],
    ["-1", "invalid_argument"],
    [1, "invalid_argument"],
  ])("%j is %s", async (id, code) => {
    const { broker } = placed();
    for (const verb of ["order", "waitForOrder"]) expect(await failure(broker[verb]("A", id))).toMatchObject({ code });
  });
});

describe("waitForOrder", () => {
  test.each(["filled", "cancelled", "rejected", "expired"])(
    "returns an order that is or becomes %s",
    async (status) => {
      const { toy, broker, order } = placed();
      toy.clock.timer(5000, () => toy.fill(order, 4));
      toy.clock.timer(60_000, () => Object.assign(order, { status }));
      for (const _again of [1, 2])
        expect(await broker.waitForOrder("A", "1")).toMatchObject({ status, filledQuantity: "4" });
    },
  );

  test("outlasts a book that lags, and one that cannot be read for a while", async () => {
    const { toy, broker, order } = placed();
    toy.lagMs = 9000;
    toy.clock.timer(20_000, () => Object.assign(toy, { isUnreadable: true }).fill(order));
    toy.clock.timer(200_000, () => Object.assign(toy, { isUnreadable: false }));
    expect(await broker.waitForOrder("A", "1")).toMatchObject({ status: "filled" });
    toy.isUnreadable = true;
    expect(await failure(broker.waitForOrder("A", "1"))).toMatchObject({ code: "network" });
  });

  test("follows this client's replacements, also one that is under way", async () => {
    const { toy, broker } = placed({ replaces: true });
    await broker.modifyOrder("A", "1", { limitPrice: "99" });
    const waiting = broker.waitForOrder("A", "1");
    await turn();
    await broker.modifyOrder("A", "2", { limitPrice: "98" });
    toy.fill(toy.book[2]);
    expect(await waiting).toMatchObject({ id: "3", status: "filled", limitPrice: "98" });
  });

  test("follows a replacement from elsewhere where the broker tells it, and else returns the replaced order", async () => {
    for (const [replacementOf, id] of [
      [async () => "2", "2"],
      [undefined, "1"],
    ]) {
      const { toy, broker, order } = placed({ venue: { replacementOf } });
      order.status = "replaced";
      toy.fill(toy.accept(BUY));
      expect(await broker.waitForOrder("A", "1")).toMatchObject({ id });
    }
  });

  test("gives up at its time-out or its signal, and leaves the order and no timer", async () => {
    const { toy, broker } = placed();
    expect(await failure(broker.waitForOrder("A", "1", { timeoutMs: 7000 }))).toMatchObject({
      code: "timeout",
      details: { status: "open" },
    });
    const stop = new AbortController();
    toy.clock.timer(3000, () => stop.abort());
    expect(await failure(broker.waitForOrder("A", "1", { signal: stop.signal, timeoutMs: 9e6 }))).toMatchObject({
      code: "aborted",
    });
    expect(await failure(broker.waitForOrder("A", "1", { timeoutMs: "5" }))).toMatchObject({
      code: "invalid_argument",
    });
    expect([toy.sent, toy.clock.timers.size]).toEqual([[], 0]);
  });

  test("takes the stream's word where the book drops a finished order, and then leaves the stream", async () => {
    const state = {};
    const dropped = () => ({ type: "order", order: { ...toy.book.pop(), status: "filled" } });
    const streamOrders = streamOf(
      () => toy,
      [
        [1000, () => ({ type: "gap" })],
        [50_000, dropped],
      ],
      state,
    );
    const { toy, broker } = placed({ sources: { streamOrders } });
    expect([await broker.waitForOrder("A", "1"), state]).toMatchObject([{ status: "filled" }, { isOpen: false }]);
  });

  test.each([
    ["never tells", streamOf(() => undefined, [])],
    [
      "is refused",
      () => {
        throw new Error("refused");
      },
    ],
  ])("finds the fill where the stream %s", async (_title, streamOrders) => {
    const { toy, broker, order } = placed({ sources: { streamOrders } });
    toy.clock.timer(90_000, () => toy.fill(order));
    expect(await broker.waitForOrder("A", "1")).toMatchObject({ status: "filled" });
  });
});

describe("cancelAllOrders", () => {
  const statusesOf = (results) => results.map(({ orderId, status }) => `${orderId} ${status}`);

  test("goes on after a failure, and says of each order what became of it", async () => {
    const { toy, broker } = placed();
    for (const status of ["open", "filled", "open"]) toy.accept({ ...BUY, status });
    toy.fates.push(400, () => {
      toy.fill(toy.book[1]);
      toy.accept(BUY);
      return 400;
    });
    const results = await broker.cancelAllOrders("A");
    expect(statusesOf(results)).toEqual(["1 failed", "2 finished", "4 cancelled", "5 cancelled"]);
    expect(results[0].error).toMatchObject({ code: "order_rejected", message: expect.stringContaining("No") });
  });

  test("takes an entry before its exits, and an exit that ended with it is no failure", async () => {
    const { toy, broker, order } = placed();
    Object.assign(order, { parentId: "3", groupId: "g" });
    toy.accept({ ...BUY, parentId: "3", groupId: "g" });
    toy.accept(BUY);
    const withExits = () => {
      expect(toy.book.map(({ status }) => status)).toEqual(["open", "open", "cancelled"]);
      for (const each of toy.book) each.status = "cancelled";
      return 400;
    };
    toy.fates.push(undefined, withExits, 400);
    expect(statusesOf(await broker.cancelAllOrders("A"))).toEqual(["1 cancelled", "2 cancelled", "3 cancelled"]);
  });

  test("refuses a filter that it does not have, and needs trading", async () => {
    const { toy, broker } = placed();
    expect(await failure(broker.cancelAllOrders("A", { symbol: "X" }))).toMatchObject({ code: "order_invalid" });
    expect(await failure(toy.connect({ trading: false }).cancelAllOrders("A"))).toMatchObject({
      code: "trading_disabled",
    });
    expect([await broker.describe.allCancellations("A"), toy.sent]).toMatchObject([{ orders: [{ id: "1" }] }, []]);
  });

  test("under a key, a repeat leaves later orders alone", async () => {
    const { toy, broker } = placed();
    const first = await broker.cancelAllOrders("A", { idempotencyKey: "k" });
    toy.accept(BUY);
    expect([await toy.connect().cancelAllOrders("A", { idempotencyKey: "k" }), toy.sent]).toEqual([first, ["cancel"]]);
  });

  test("cancels what one book lists although another cannot be read", async () => {
    const broken = { orders: () => ({ all: () => Promise.reject(new Error("down")) }) };
    const { broker } = placed({ sources: { otherBooks: [broken] } });
    expect(await failure(broker.cancelAllOrders("A"))).toMatchObject({
      details: { results: [{ status: "cancelled" }] },
    });
  });
});
