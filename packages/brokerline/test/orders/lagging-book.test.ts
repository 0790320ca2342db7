import { expect, test } from "vitest";
import { BUY, failure, START, toyBroker } from "./toy.js";

/** A client with one order, whose reads show `shown`, whatever it writes. */
function lagging(settings = {}) {
  const tickets = [];
  const prepare = async (ticket) => tickets.push(ticket) && { ticket, instrument: { symbol: "ACME" } };
  const find = async (id) => structuredClone(shown.find((order) => order.id === id));
  const toy = toyBroker({ ...settings, venue: { prepare, find, extraFields: ["a", "b"] } });
  const shown = [structuredClone(toy.accept({ ...BUY, filledQuantity: "1" }))];
  const asked = [];
  toy.list = async ({ accountId, status }) =>
    asked.push(status) && shown.filter((order) => order.accountId === accountId);
  const book = (options = undefined, accountId = "A") => toy.broker.orders(accountId, options).all();
  return { ...toy, tickets, shown, asked, book };
}

test("a new order is waited for 5 s, then listed as acknowledged, in its account and its range alone", async () => {
  const { broker, book, clock, asked } = lagging();
  await book({ status: "open" });
  const placed = await broker.placeOrder("A", BUY);
  const [start, later] = [new Date(START), new Date(START + 1)];
  expect(await Promise.all([book({ from: later }), book({ to: start }), book({ status: "open" }, "B")])).toMatchObject([
    [{}],
    [{}],
    [],
  ]);
  expect(asked).toEqual(["open", "all", "all", "open"]);
  expect([await book({ from: start, to: later, status: "open" }), clock.now() - START]).toMatchObject([
    [{ id: "1" }, placed],
    5000,
  ]);
  expect((await failure(broker.modifyOrder("A", "2", { quantity: "1" }))).toJSON()).toMatchSnapshot();
  clock.advance(25_000);
  expect(await book({ status: "open" })).toHaveLength(1);
  expect(asked.at(-1)).toBe("open");
});

test("the wait ends when the book lists it, and its later absence is the broker's word", async () => {
  const { broker, book, clock, shown } = lagging();
  const placed = await broker.placeOrder("A", BUY);
  await broker.placeOrder("A", BUY).then((second) => shown.push(second));
  clock.timer(1000, () => shown.push({ ...placed, status: "open" }));
  expect([await book(), clock.now() - START]).toMatchObject([[{}, {}, { id: "2", status: "open" }], 1000]);
  shown.pop();
  expect(await book()).toHaveLength(2);
  await expect(broker.modifyOrder("A", "2", { quantity: "1" })).rejects.toMatchObject({ code: "not_found" });
});

test("a change waits for the book to list its order", async () => {
  const { broker, clock, shown } = lagging();
  const placed = await broker.placeOrder("A", BUY);
  clock.timer(1000, () => shown.push(placed));
  expect([await broker.modifyOrder("A", "2", { quantity: "1" }), clock.now() - START]).toMatchObject([
    { quantity: "1" },
    1000,
  ]);
});

test("a second change keeps the first, and terms that were set elsewhere stand", async () => {
  const { broker, book, tickets, shown } = lagging();
  await broker.modifyOrder("A", "1", { quantity: "5", timeInForce: "gtc", extra: { a: 1 } });
  await broker.modifyOrder("A", "1", { limitPrice: "99", extra: { b: 2 } });
  await broker.modifyOrder("A", "1", { limitPrice: "98" });
  const terms = { quantity: "5", limitPrice: "98", timeInForce: "gtc" };
  expect([tickets[2], ...(await book())]).toMatchObject([
    { ...terms, extra: { a: 1, b: 2 } },
    { ...terms, status: "open", filledQuantity: "1" },
  ]);
  shown[0].quantity = "7";
  expect(await book()).toMatchObject([{ quantity: "7", limitPrice: "100.25" }]);
});

test("a change that was rejected is not shown", async () => {
  const { broker, book, fates } = lagging();
  fates.push({ id: "1", status: "rejected" });
  await failure(broker.modifyOrder("A", "1", { quantity: "5" }));
  expect(await book()).toMatchObject([{ quantity: "10" }]);
});

test("a replaced order reads as replaced, beside its successor", async () => {
  const { broker, book } = lagging({ replaces: true });
  await broker.modifyOrder("A", "1", { quantity: "5" });
  await broker.cancelOrder("A", "1");
  expect(await book()).toMatchObject([
    { status: "replaced", filledQuantity: "1" },
    { id: "2", quantity: "5" },
  ]);
  expect(await book({ status: "open" })).toMatchObject([{ id: "2" }]);
});

test("a cancelled order reads as cancelling for 30 s, unless it has ended, and is not waited for", async () => {
  const { broker, book, clock, shown } = lagging();
  await broker.cancelOrder("A", (await broker.placeOrder("A", BUY)).id);
  await broker.cancelOrder("A", "1");
  expect(await book()).toMatchObject([{ status: "cancelling", filledQuantity: "1" }]);
  expect((await broker.describe.cancellation("A", "1")).current.status).toBe("cancelling");
  shown[0].status = "filled";
  expect(await book()).toMatchObject([{ status: "filled" }]);
  shown[0].status = "open";
  clock.advance(30_000);
  expect((await broker.describe.cancellation("A", "1")).current.status).toBe("open");
});

test.each([
  ["filled", "10"],
  ["cancelled", undefined],
])("an order that was acknowledged as %s does not read as open", async (status, filledQuantity) => {
  const { broker, book, fates, shown } = lagging();
  fates.push({ id: "2", status });
  shown.push({ ...(await broker.placeOrder("A", BUY)), status: "open" });
  expect((await book())[1]).toMatchObject({ status, filledQuantity });
});
