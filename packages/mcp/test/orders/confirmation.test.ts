import { expect, test } from "vitest";
import { serveOrders } from "../support.js";

const YES = { action: "accept", content: { confirm: true } };

test("one confirmation makes one order, sent twenty times at once and once more later", async () => {
  const { sim, send, fail, previewed } = await serveOrders("schwab");
  const input = await previewed();
  const results = await Promise.all(Array.from({ length: 20 }, () => send("place_order", input)));
  const placed = results.filter((result) => !result.isError);
  expect(placed).toHaveLength(1);
  expect(await fail("place_order", input)).toMatchObject({
    code: "confirmation_used",
    details: { state: "done", result: { id: placed[0].structuredContent.id } },
  });
  expect(sim.orders.ledger).toHaveLength(1);
});

test("a confirmation is good for its own account and terms alone, and a misuse spends it", async () => {
  const { sim, accountId, fail, previewed } = await serveOrders("schwab");
  for (const change of [
    () => ({ accountId: "other" }),
    ({ order }) => ({ order: { ...order, quantity: "100" } }),
    ({ order }) => ({ order: { ...order, timeInForce: "gtc" } }),
  ]) {
    const input = await previewed();
    expect((await fail("place_order", { ...input, ...change(input) })).code).toBe("confirmation_invalid");
    expect((await fail("place_order", input)).code).toBe("confirmation_invalid");
  }
  const { confirmation } = await previewed();
  expect((await fail("cancel_order", { accountId, orderId: "1", confirmation })).code).toBe("confirmation_invalid");
  expect(sim.orders.ledger).toEqual([]);
});

test("a confirmation cannot be left out or made up, and lasts two minutes", async () => {
  const { sim, fail, previewed } = await serveOrders("schwab");
  const input = await previewed();
  expect((await fail("place_order", { ...input, confirmation: undefined })).code).toBe("invalid_argument");
  expect((await fail("place_order", { ...input, confirmation: "yes" })).code).toBe("confirmation_invalid");
  await sim.clock.advance(120_000);
  expect((await fail("place_order", input)).code).toBe("confirmation_invalid");
  expect(sim.orders.ledger).toEqual([]);
});

test("an order that breaks a guard, and one that is not open, get no confirmation", async () => {
  const { accountId, fail } = await serveOrders("schwab", { client: { guards: { maxQuantity: "5" } } });
  const order = { symbol: "AAPL", side: "buy", type: "market", quantity: "6" };
  expect((await fail("preview_order", { accountId, order })).code).toBe("order_blocked");
  expect((await fail("preview_cancel_order", { accountId, orderId: "404" })).code).toBe("not_found");
});

test("the person sees the terms, and a yes sends the order", async () => {
  const asked = [];
  const { sim, accountId, call, confirmed } = await serveOrders("schwab", {
    person: (message) => asked.push(message) && YES,
  });
  const order = { symbol: "AAPL", side: "buy", type: "limit", quantity: "3", limitPrice: "100.25" };
  await call("place_order", await confirmed("preview_order", { accountId, order }));
  expect(asked).toEqual([expect.stringMatching(/^Send a new order to schwab\?.*"AAPL".*"buy".*"3".*"100.25"/s)]);
  expect(sim.orders.ledger).toHaveLength(1);
});

test.each([
  ["a refusal", () => ({ action: "decline" })],
  ["a closed window", () => ({ action: "cancel" })],
  ["an unticked box", () => ({ action: "accept", content: { confirm: false } })],
  ["an empty answer", () => ({ action: "accept" })],
  ["a failure", () => Promise.reject(new Error("No window"))],
])("%s sends nothing, and the person is not asked again", async (_what, person) => {
  const { sim, fail, previewed } = await serveOrders("schwab", { person });
  const input = await previewed();
  expect((await fail("place_order", input)).code).toBe("not_approved");
  expect((await fail("place_order", input)).code).toBe("confirmation_used");
  expect(sim.orders.ledger).toEqual([]);
});

test("IBKR's question discards the order where nobody can be asked, and the assistant cannot answer it", async () => {
  const { sim, accountId, fail, previewed } = await serveOrders("ibkr");
  const input = await previewed();
  sim.askNext({ id: "o163", text: "Far from the market" });
  expect(await fail("place_order", input)).toMatchObject({
    code: "order_not_confirmed",
    brokerMessage: "Far from the market",
  });
  const order = { ...input.order, extra: { answers: { o163: true } } };
  expect((await fail("preview_order", { accountId, order })).code).toBe("invalid_argument");
  expect(sim.orders.ledger).toEqual([]);
});

test.each([true, false])("IBKR's question goes to the person, quoted, who answers %s", async (confirm) => {
  const asked = [];
  const person = (message) => (asked.push(message) === 1 ? YES : { action: "accept", content: { confirm } });
  const { sim, send, previewed } = await serveOrders("ibkr", { person });
  const input = await previewed();
  sim.askNext({ id: "o163", text: "Far\nfrom \u202Ethe market" });
  await send("place_order", input);
  expect(asked[1]).toContain(String.raw`["o163"] "Far\nfrom \u202ethe market"`);
  expect(sim.orders.ledger).toHaveLength(confirm ? 1 : 0);
});

test("the person is asked about a change and a cancellation too, and sees the order that they concern", async () => {
  const asked = [];
  const { accountId, call, confirmed, previewed } = await serveOrders("ibkr", {
    person: (message) => asked.push(message) && YES,
  });
  const { id: orderId, symbol } = await call("place_order", await previewed());
  const changes = { quantity: "2" };
  await call("modify_order", await confirmed("preview_modify_order", { accountId, orderId, changes }));
  await call("cancel_order", await confirmed("preview_cancel_order", { accountId, orderId }));
  expect(asked.slice(1)).toEqual([
    expect.stringMatching(`^Send a change[^]*quantity: "2"[^]*current:[^]*"${symbol}"`),
    expect.stringMatching(`^Send a cancellation[^]*current:[^]*"${symbol}"`),
  ]);
});

test("the preview and the question name what would be traded, where, and at what price", async () => {
  const asked = [];
  const { sim, broker, accountId, call } = await serveOrders("ibkr", {
    person: (message) => asked.push(message) && YES,
  });
  const order = { symbol: "aapl", side: "buy", type: "limit", quantity: "3", limitPrice: "10" };
  const preview = await call("preview_order", { accountId, order });
  expect(preview).toMatchObject({ instrument: { symbol: "AAPL", id: "265598" }, value: "30", environment: "demo" });
  const { confirmation, marketPrice } = preview;
  expect(marketPrice / sim.market.quote("AAPL").last).toBeCloseTo(1, 1);
  await call("place_order", { accountId, order, confirmation });
  for (const fact of [accountId, "265598", '"demo"', `marketPrice: "${marketPrice}"`, 'value: "30"', "far from"])
    expect(asked[0]).toContain(fact);
  expect(await broker.writes.find(`mcp-${confirmation}`)).toMatchObject({ state: "done" });
});

test.each(["schwab", "nordnet"])("%s: an id that is another instrument's gets no confirmation", async (name) => {
  const { sim, broker, accountId, fail } = await serveOrders(name);
  const [symbol, other] = sim.symbols;
  const [{ id: instrumentId }] = await broker.search(other);
  const order = { symbol, instrumentId, side: "buy", type: "limit", quantity: "1", limitPrice: "10" };
  expect((await fail("preview_order", { accountId, order })).code).toBe("order_invalid");
});

test("a change is not sent once the order is no longer as it was previewed", async () => {
  const { sim, broker, accountId, call, fail, confirmed, previewed } = await serveOrders("ibkr");
  const { id: orderId } = await call("place_order", await previewed());
  const input = await confirmed("preview_modify_order", { accountId, orderId, changes: { limitPrice: "150" } });
  await broker.modifyOrder(accountId, orderId, { quantity: "90" });
  expect((await fail("modify_order", input)).code).toBe("order_blocked");
  expect(sim.orders.ledger[0].limitPrice).not.toBe(150);
});

test("a book that cannot be read does not stop a cancellation", async () => {
  const { sim, accountId, call, previewed } = await serveOrders("schwab");
  const { id: orderId } = await call("place_order", await previewed());
  sim.faults.inject({ kind: "status", effect: "read", times: 99 });
  const { confirmation, warnings } = await call("preview_cancel_order", { accountId, orderId });
  expect(warnings).toEqual([expect.stringContaining("could not be read")]);
  await call("cancel_order", { accountId, orderId, confirmation });
  expect(sim.orders.ledger[0].status).toBe("cancelled");
});
