import { SimulatedClock } from "@brokerline/simulator";
import { BrokerError } from "brokerline";
import { describe, expect, test } from "vitest";
import { createContext } from "../../src/client/context.js";
import { WriteGate } from "../../src/http/write-gate.js";
import { OrderDesk } from "../../src/orders/desk.js";

const BUY = { symbol: "ACME", side: "buy", type: "limit", quantity: "10", limitPrice: "100.25" };
const lost = () => new BrokerError("order_outcome_unknown", "reset");

/** A broker without client ids. `next` scripts what befalls each write. */
function setUp({ venue = {} } = {}) {
  const context = createContext("toy", { clock: new SimulatedClock({ time: "frozen" }) });
  const book = [];
  const next = [];
  const accept = (ticket) => book[book.push({ ...ticket, id: String(book.length + 1), status: "open" }) - 1];
  async function write(act) {
    const fate = next.shift();
    if (fate === "lost before") throw lost();
    const { id } = act();
    if (fate === "lost after") throw lost();
    if (fate === "unreadable") throw new TypeError("Cannot read properties of undefined");
    return { id, raw: {} };
  }
  const desk = new OrderDesk(
    { context, gate: new WriteGate(context, true, undefined, 90_000), guards: undefined },
    {
      types: ["market", "limit", "stop"],
      timesInForce: ["day", "gtc"],
      orderId: /^[1-9]\d*$/,
      prepare: async (order) => ({
        ticket: order,
        instrument: { symbol: order.instrumentId ?? order.symbol, multiplier: "1", marketPrice: async () => "100" },
      }),
      place: (ticket) => write(() => accept(ticket)),
      modify: (current, ticket) => write(() => Object.assign(book[current.id - 1], ticket)),
      cancel: (id) => write(() => Object.assign(book[id - 1], { status: "cancelled" })),
      recent: async () => structuredClone(book),
      find: async (id) => structuredClone(book[id - 1]),
      ...venue,
    },
  );
  return { desk, book, next, accept };
}

describe("a lost reply", () => {
  test.each(["lost after", "unreadable"])("%s: the order is found, and not sent again", async (fate) => {
    const { desk, book, next } = setUp();
    next.push(fate);
    expect(await desk.place("A", BUY)).toMatchObject({ id: "1", status: "open" });
    expect(book).toHaveLength(1);
  });

  test("an older look-alike is not taken for the order, and the error says what to check", async () => {
    const { desk, next, accept } = setUp();
    accept(BUY);
    next.push("lost before");
    await expect(desk.place("A", BUY)).rejects.toMatchObject({
      code: "order_outcome_unknown",
      details: { action: "place", accountId: "A", order: BUY, sentAt: expect.any(Date) },
    });
  });

  test("identical orders sent at once each get their own", async () => {
    const { desk, next } = setUp();
    next.push("lost after", undefined, "lost after");
    const orders = await Promise.all([1, 2, 3].map(() => desk.place("A", BUY)));
    expect(orders.map((order) => order.id)).toEqual(["1", "2", "3"]);
  });

  test("while an identical order is unaccounted for, a new one in the book proves nothing", async () => {
    const { desk, next } = setUp();
    next.push("lost before", "lost after");
    await desk.place("A", BUY).catch(() => {});
    await expect(desk.place("A", BUY)).rejects.toMatchObject({ code: "order_outcome_unknown" });
  });

  test("a book that cannot be read leaves the outcome unknown, never failed", async () => {
    const { desk, next } = setUp({ venue: { recent: () => Promise.reject(new BrokerError("network", "down")) } });
    next.push("lost after");
    await expect(desk.place("A", BUY)).rejects.toMatchObject({ code: "order_outcome_unknown" });
  });

  test("a change and a cancellation are confirmed from the book, or stay unknown", async () => {
    const { desk, next, accept } = setUp();
    accept({ ...BUY, timeInForce: "day" });
    next.push("lost before", "lost after", "lost before", "lost after");
    await expect(desk.modify("A", "1", { limitPrice: "99" })).rejects.toMatchObject({ code: "order_outcome_unknown" });
    expect(await desk.modify("A", "1", { limitPrice: "98" })).toMatchObject({ limitPrice: "98", quantity: "10" });
    await expect(desk.cancel("A", "1")).rejects.toMatchObject({ code: "order_outcome_unknown" });
    expect(await desk.cancel("A", "1")).toMatchObject({ orderId: "1" });
  });
});
