import { expect, test } from "vitest";
import { exitPair, putSpreadAt, restingBracket } from "../../../simulator/src/contract/tickets.js";
import { serve, serveOrders } from "../support.js";

const yes = (asked) => (question) => asked.push(question) && { action: "accept", content: { confirm: true } };

test("a bracket needs the person's yes to each leg, and leaves the broker's questions to them", async () => {
  const asked = [];
  const { call, fail, confirmed, sim } = await serveOrders("ibkr", {
    person: yes(asked),
    client: { answers: undefined },
  });
  const bracket = restingBracket(sim);
  const answered = { ...bracket, entry: { ...bracket.entry, extra: { answers: { o163: true } } } };
  expect((await fail("preview_bracket", { bracket: answered })).code).toBe("invalid_argument");

  const input = await confirmed("preview_bracket", { bracket });
  sim.askNext({ id: "o163", text: "Far from the market" });
  const result = await call("place_bracket", input);
  expect([result.complete, result.warning]).toEqual([true, undefined]);
  expect(asked[0].match(/^parts: .*"symbol":"AAPL"/gm)).toHaveLength(3);
  expect(asked[1]).toContain("Far from the market");
  expect((await fail("place_bracket", input)).code).toBe("confirmation_used");
  expect(sim.orders.ledger).toHaveLength(3);
});

test("a bracket without its stop-loss, and an order that could not be cancelled, come with a warning", async () => {
  const { call, confirmed, sim } = await serveOrders("questrade");
  const input = await confirmed("preview_bracket", { bracket: restingBracket(sim) });
  sim.orders.rejectNext("Too near", { skip: 2 });
  expect(await call("place_bracket", input)).toMatchObject({
    complete: false,
    warning: expect.stringMatching(/without its protection/),
  });

  const { confirmation, count } = await call("preview_cancel_all_orders");
  sim.faults.inject({ kind: "reset", effect: "write", times: 9 });
  expect(await call("cancel_all_orders", { confirmation })).toMatchObject({
    warning: `${count} of the orders may still be working. Tell the person.`,
  });
});

test("a pair, a spread and a close are each previewed and sent", async () => {
  const { call, fail, confirmed, sim, broker } = await serveOrders("schwab");
  const spread = (await putSpreadAt(sim, broker)).resting();
  expect((await call("place_spread", await confirmed("preview_spread", { spread }))).legs).toHaveLength(2);
  const orders = exitPair(sim, "1", true);
  expect(await call("place_oco", await confirmed("preview_oco", { orders }))).toMatchObject({ complete: true });

  const position = (await call("list_positions")).items.find(({ symbol }) => symbol === sim.symbols[0]);
  expect(await fail("preview_close_position", { position })).toMatchObject({
    code: "order_blocked",
    nextStep: expect.stringContaining("cancelOrders"),
  });
  const { confirmation, order, warnings } = await call("preview_close_position", { position, cancelOrders: true });
  expect([order, warnings]).toMatchObject([
    { side: "sell", quantity: position.quantity },
    [expect.stringContaining("cancelled first")],
  ]);
  const { id } = await call("close_position", { position, cancelOrders: true, confirmation });
  expect(await call("wait_for_order", { orderId: id })).toMatchObject({ status: "filled" });
});

test("with several accounts, none is assumed", async () => {
  const { fail, sim } = await serveOrders("schwab", { sim: { scenario: "realistic" } });
  for (const tool of ["list_positions", "preview_cancel_all_orders"])
    expect(await fail(tool)).toMatchObject({
      code: "invalid_argument",
      details: { accounts: sim.accounts.map(({ id }) => id) },
    });
});

test("candles without a start are the newest", async () => {
  const { call, broker, sim } = await serve("schwab");
  const [symbol] = sim.symbols;
  const times = (await broker.candles(symbol).all()).map(({ time }) => time.toISOString());
  const timesOf = async (input) =>
    (await call("get_candles", { symbol, limit: 3, ...input })).items.map(({ time }) => time);
  expect([await timesOf(), await timesOf({ from: times[0] })]).toEqual([times.slice(-3), times.slice(0, 3)]);
});
