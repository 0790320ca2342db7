import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isOpen } from "../../src/orders/status.js";
import { failure, UNKNOWN } from "./toy.js";
import { HELD, tradingToy } from "./trading-toy.js";

const STOP = { symbol: "ACME", side: "sell", type: "stop", quantity: "100", stopPrice: "90" };

function holding(held, settings) {
  const toy = Object.assign(tradingToy(settings), { held });
  return { toy, broker: toy.connect() };
}

describe("closePosition", () => {
  test.each([
    [100, {}, { side: "sell", type: "market", quantity: "100", intent: "close" }],
    [-40, {}, { side: "buy", quantity: "40" }],
    [100, { quantity: "30.0", limitPrice: "101" }, { side: "sell", type: "limit", quantity: "30", limitPrice: "101" }],
  ])("of %d with %j", async (held, options, sent) => {
    const { toy, broker } = holding(held);
    expect(await broker.closePosition("A", HELD, options)).toMatchObject(sent);
    expect(toy.book).toMatchObject([sent]);
  });

  test("closes what is held now, not what the position said when it was read", async () => {
    const { broker } = holding(40);
    expect(await broker.closePosition("A", { ...HELD, accountId: "A", quantity: "100" })).toMatchObject({
      quantity: "40",
    });
  });

  test.each([
    [0, HELD, {}, "not_found"],
    [-5, { ...HELD, quantity: "5" }, {}, "not_found"],
    [5, HELD, { quantity: "6" }, "order_invalid"],
    [5, HELD, { quantity: "-1" }, "order_invalid"],
    [5, { ...HELD, quantity: "4" }, {}, "order_invalid"],
    [5, HELD, { qty: "1" }, "order_invalid"],
    [5, HELD, { cancelOrders: "no" }, "order_invalid"],
    [5, { ...HELD, accountId: "B" }, {}, "invalid_argument"],
    [5, { ...HELD, quantity: 5 }, {}, "invalid_argument"],
    [5, "ACME", {}, "invalid_argument"],
  ])("with %d held, %j and %j is %s, and nothing is sent", async (held, position, options, code) => {
    const { toy, broker } = holding(held);
    expect([(await failure(broker.closePosition("A", position, options))).code, toy.sent]).toEqual([code, []]);
  });

  test("closes the rest after a close that took only what lagging positions showed", async () => {
    const { toy, broker } = holding(10);
    await broker.placeOrder("A", { ...HELD, side: "buy", type: "market", quantity: "5" });
    toy.fill(toy.book[0]);
    toy.shownHeld = () => 10;
    expect(await broker.closePosition("A", HELD)).toMatchObject({ quantity: "10" });
    toy.fill(toy.book[1]);
    toy.shownHeld = undefined;
    expect(await broker.closePosition("A", HELD)).toMatchObject({ quantity: "5" });
  });

  test("does not go by an order's time where that may not follow its fills", async () => {
    const { toy, broker } = holding(10, { sources: { closing: { lacksFillTimes: true } } });
    const sale = toy.accept({ ...STOP, quantity: "4" }, "A");
    toy.fill(sale);
    const filledAt = toy.clock.now();
    sale.updatedAt = new Date(filledAt - 3_600_000);
    toy.shownHeld = () => (toy.clock.now() < filledAt + 8000 ? 10 : toy.held);
    expect(await broker.closePosition("A", HELD)).toMatchObject({ quantity: "6" });
  });

  test("does not guess between two positions in one instrument", async () => {
    const { toy, broker } = holding(0);
    toy.rows = ["1", "2"].map((id) => ({ accountId: "A", id, symbol: "ACME", quantity: `${id}0`, raw: {} }));
    expect(await failure(broker.closePosition("A", HELD))).toMatchObject({ code: "ambiguous_symbol" });
    expect(await broker.closePosition("A", toy.rows[1])).toMatchObject({ quantity: "20" });
  });

  test("leaves room for a stop-loss, or is told to cancel it", async () => {
    const { toy, broker } = holding(100);
    toy.accept({ ...STOP, quantity: "60" });
    expect(await failure(broker.closePosition("A", HELD))).toMatchObject({
      code: "order_blocked",
      details: { orderIds: ["1"] },
    });
    expect(await broker.describe.closing("A", HELD, { cancelOrders: true })).toMatchObject({
      terms: { quantity: "100" },
      warnings: [expect.stringContaining("cancelled first: 1")],
    });
    await broker.closePosition("A", HELD, { quantity: "40", cancelOrders: true });
    expect(toy.sent).toEqual(["place"]);
    await broker.closePosition("A", HELD, { cancelOrders: true });
    expect(toy.book.map(({ status, quantity }) => `${quantity} ${status}`)).toEqual([
      "60 cancelled",
      "40 cancelled",
      "100 open",
    ]);
  });

  test("counts a pair of exits once, and not at all before their entry has traded", async () => {
    const { toy, broker } = holding(100);
    for (const parentId of [undefined, undefined, "4"])
      toy.accept({ ...STOP, quantity: "60", groupId: parentId ?? "g", parentId });
    toy.accept({ ...STOP, side: "buy" });
    expect(await broker.closePosition("A", HELD, { quantity: "40" })).toMatchObject({ quantity: "40" });
  });

  describe("beside a bracket", () => {
    function bracketed(held, terms) {
      const { toy, broker } = holding(held);
      const entry = toy.accept({ ...STOP, side: "buy", ...terms });
      toy.accept({ ...STOP, parentId: entry.id });
      return { toy, broker, entry };
    }

    test.each([
      ["has filled by an untold part", { status: "partially_filled", filledQuantity: undefined }],
      ["is a market order that the book still shows as working", { type: "market" }],
    ])("counts the exits of an entry that %s", async (_title, terms) => {
      const { toy, broker } = bracketed(40, terms);
      expect([(await failure(broker.closePosition("A", HELD))).code, toy.sent]).toEqual(["order_blocked", []]);
    });

    test("counts the exits of an entry that fills between the two reads", async () => {
      const { toy, broker, entry } = bracketed(50);
      toy.shownHeld = () => void (isOpen(entry) && toy.fill(entry));
      expect([(await failure(broker.closePosition("A", HELD))).code, toy.sent]).toEqual(["order_blocked", []]);
    });

    test("cancels a partly filled entry with its exits", async () => {
      const { toy, broker, entry } = bracketed(0);
      toy.fill(entry, 40);
      await broker.closePosition("A", HELD, { cancelOrders: true });
      expect(toy.book.filter(isOpen)).toMatchObject([{ type: "market", quantity: "40" }]);
    });
  });

  test("does not count twice a purchase that fills between the two reads", async () => {
    const { toy, broker } = holding(100);
    const purchase = toy.accept({ ...STOP, side: "buy" });
    const shownUntil = toy.clock.now() + 5000;
    toy.shownHeld = () => {
      if (isOpen(purchase)) toy.fill(purchase);
      return toy.clock.now() < shownUntil ? 200 : toy.held;
    };
    await broker.closePosition("A", HELD);
    toy.fill(toy.book.at(-1));
    expect(await failure(broker.closePosition("A", HELD))).toMatchObject({ code: "not_found" });
  });

  test("two spellings of one instrument take turns", async () => {
    const { toy, broker } = holding(100);
    toy.rows = [{ accountId: "A", symbol: "ACME", instrumentId: "ACME", quantity: "100", raw: {} }];
    toy.fates.push("lost before");
    expect(await failure(broker.closePosition("A", HELD))).toMatchObject(UNKNOWN);
    const again = toy.connect().closePosition("A", { symbol: "ACME@X", instrumentId: "ACME" });
    expect(await failure(again)).toMatchObject({ code: "order_blocked" });
  });

  test("counts a spread's leg", async () => {
    const { toy, broker } = holding(1);
    toy.accept({ symbol: "X", quantity: "1", legs: [{ symbol: "ACME", side: "sell", quantity: "1" }] });
    expect(await failure(broker.closePosition("A", HELD))).toMatchObject({ code: "order_blocked" });
  });

  test("a close that a guard stops does not cost the position its stop-loss", async () => {
    const { toy, broker } = holding(100, { guards: { maxQuantity: "99" } });
    toy.accept(STOP);
    const { code } = await failure(broker.closePosition("A", HELD, { cancelOrders: true }));
    expect([code, toy.sent]).toEqual(["order_blocked", []]);
  });

  test("closes the rest where the stop-loss fills in part as it is cancelled", async () => {
    const { toy, broker } = holding(100);
    const stop = toy.accept(STOP);
    toy.fates.push(() => void toy.fill(stop, 30));
    expect(await broker.closePosition("A", HELD, { cancelOrders: true })).toMatchObject({ quantity: "70" });
  });

  test("waits for a position that was opened a moment ago", async () => {
    const { toy, broker } = holding(0);
    toy.fill(toy.accept({ ...STOP, side: "buy" }));
    const shownAt = toy.clock.now() + 4000;
    toy.shownHeld = () => (toy.clock.now() < shownAt ? 0 : toy.held);
    expect(await broker.closePosition("A", HELD)).toMatchObject({ quantity: "100" });
  });

  test("after a close of its own it needs no wait, however long the positions lag", async () => {
    const { toy, broker } = holding(100);
    toy.shownHeld = () => 100;
    const startedAt = toy.clock.now();
    for (const [quantity, sent] of [
      ["60", "60"],
      [undefined, "40"],
    ]) {
      expect(await broker.closePosition("A", HELD, { quantity })).toMatchObject({ quantity: sent });
      toy.fill(toy.book.at(-1));
    }
    expect(await failure(broker.closePosition("A", HELD))).toMatchObject({ code: "not_found" });
    expect(toy.clock.now()).toBe(startedAt);
  });

  test("after a close with no known outcome, no client of the store sends another for a minute", async () => {
    const { toy, broker } = holding(100);
    toy.fates.push("lost before");
    expect(await failure(broker.closePosition("A", HELD))).toMatchObject(UNKNOWN);
    expect(await failure(toy.connect().closePosition("A", HELD))).toMatchObject({ code: "order_blocked" });
    toy.clock.advance(60_000);
    expect(await broker.closePosition("A", HELD)).toMatchObject({ quantity: "100" });
  });

  test("under a key, a repeat finds the first close although the position has gone", async () => {
    const { toy, broker } = holding(100);
    toy.accept(STOP);
    const options = { idempotencyKey: "k", cancelOrders: true };
    toy.fates.push(undefined, () => {
      toy.isUnreadable = true;
      return "lost after";
    });
    expect(await failure(broker.closePosition("A", HELD, options))).toMatchObject(UNKNOWN);
    toy.isUnreadable = false;
    toy.fill(toy.book[1]);
    expect(await toy.connect().closePosition("A", HELD, options)).toMatchObject({ id: "2", status: "filled" });
    expect(toy.sent).toEqual(["cancel", "place"]);
  });

  test("sends only the quantity that was approved", async () => {
    const { toy, broker } = holding(100);
    const approved = await broker.describe.closing("A", HELD);
    toy.held = 150;
    expect(await failure(broker.closePosition("A", HELD, { approved }))).toMatchObject({ code: "order_blocked" });
    toy.held = 100;
    expect(await broker.closePosition("A", HELD, { approved })).toMatchObject({ quantity: "100" });
  });
});

/** Has the book and the positions trail the truth, and working orders fill by themselves as time passes. */
function disturb(toy, { bookLagMs, positionLagMs, fills }) {
  const past = [{ at: Number.NEGATIVE_INFINITY, book: [], held: toy.held }];
  const record = () => past.push({ at: toy.clock.now(), book: structuredClone(toy.book), held: toy.held });
  const asOf = (lagMs) => past.findLast(({ at }) => at <= toy.clock.now() - lagMs);
  let step = 0;
  const trade = () => {
    const share = fills[step++ % fills.length];
    const order = toy.book.filter(isOpen).at(step % 2 ? 0 : -1);
    if (order && share > 0) toy.fill(order, Math.ceil((order.quantity - (order.filledQuantity ?? 0)) * share));
    record();
  };
  // Orders trade between any two of the client's requests.
  toy.shown = () => {
    trade();
    return asOf(bookLagMs).book;
  };
  toy.shownHeld = () => {
    trade();
    return asOf(positionLagMs).held;
  };
  return record;
}

test("whatever fills, lags and faults occur, closePosition never leaves a position on the other side", async () => {
  const call = fc.record({
    client: fc.nat(1),
    quantity: fc.option(fc.integer({ min: 1, max: 120 }).map(String), { nil: undefined }),
    cancelOrders: fc.boolean(),
    afterMs: fc.constantFrom(0, 0, 300, 3000, 12_000, 70_000),
    isAwaited: fc.boolean(),
  });
  const world = fc.record({
    held: fc.constantFrom(100, -100),
    exits: fc.constantFrom([], [100], [40], [100, 100], [30, 30]),
    bookLagMs: fc.constantFrom(0, 1000, 9000, 25_000),
    positionLagMs: fc.constantFrom(0, 2000, 9000),
    fills: fc.array(fc.constantFrom(0, 0, 0, 0.3, 1), { minLength: 1, maxLength: 7 }),
    fates: fc.array(fc.constantFrom(undefined, undefined, "lost before", "lost after", 503, 400), { maxLength: 6 }),
    calls: fc.array(call, { minLength: 1, maxLength: 5 }),
  });
  const tally = { closes: 0, flat: 0 };
  const neverReverses = async ({ held, exits, fates, calls, ...disturbance }) => {
    const toy = Object.assign(tradingToy(), { held });
    const side = held > 0 ? "sell" : "buy";
    for (const quantity of exits)
      toy.accept({ ...STOP, side, quantity: String(quantity), groupId: quantity === 100 ? "g" : undefined });
    const record = disturb(toy, disturbance);
    record();
    toy.clock.advance(30_000);
    toy.fates.push(...fates);
    const { accept } = toy;
    toy.accept = (...args) => [accept(...args), record()][0];
    const clients = [toy.connect(), toy.connect()];
    const running = [];
    for (const { client, afterMs, isAwaited, ...options } of calls) {
      toy.clock.advance(afterMs);
      running.push(
        clients[client].closePosition("A", HELD, options).then(
          () => tally.closes++,
          (error) => expect(error.code).not.toBe("unexpected"),
        ),
      );
      if (isAwaited || afterMs > 0) await Promise.all(running);
    }
    await Promise.all(running);
    for (const order of toy.book) if (isOpen(order)) toy.fill(order);
    expect(
      toy.held * held,
      JSON.stringify([toy.book.map(({ quantity, status }) => [quantity, status]), toy.logged]),
    ).toBeGreaterThanOrEqual(0);
    if (toy.held === 0) tally.flat++;
  };
  await fc.assert(fc.asyncProperty(world, neverReverses), { seed: 15, numRuns: 300 });
  expect([tally.closes > 100, tally.flat > 100]).toEqual([true, true]);
});
