import { simulatedBrokers } from "@brokerline/simulator";
import { expect, test } from "vitest";
import { brokersWith } from "../../../brokerline/test/contract/brokers.js";
import { fillingOrder } from "../../../simulator/src/contract/tickets.js";
import { serve, serveOrders } from "../support.js";

test.each(simulatedBrokers)("%s has a read-only tool for each of its verbs, and each answers", async (name) => {
  const { sim, broker, accountId, tools, call, client } = await serve(name, { sim: { limits: false } });
  const [symbol] = sim.symbols;
  const { id: orderId } = (await broker.placeOrder?.(accountId, fillingOrder(sim, "1"))) ?? {};
  await sim.clock.advance(45_000);
  const reads = [
    ["accounts", "list_accounts", {}],
    ["balances", "list_balances", { accountId }],
    ["positions", "list_positions", { accountId }],
    ["orders", "list_orders", { accountId }],
    ["order", "get_order", { accountId, orderId }],
    ["waitForOrder", "wait_for_order", { accountId, orderId }],
    ["fills", "list_fills", { accountId }],
    ["transactions", "list_transactions", { accountId }],
    ["search", "search_instruments", { query: name === "axiom" ? "otter" : symbol }],
    ["instrument", "get_instrument", { symbol }],
    ["quotes", "get_quotes", { symbols: [symbol] }],
    ["depth", "get_depth", { symbol }],
    ["marketClock", "get_market_clock", {}],
    ["candles", "get_candles", { symbol }],
    ["optionChain", "get_option_chain", { symbol, strikes: 2 }],
  ].filter(([verb]) => verb in broker);

  expect(tools.map((tool) => tool.name)).toEqual(["check_health", ...reads.map(([, tool]) => tool), "get_portfolio"]);
  for (const tool of tools) expect(tool).toMatchObject({ annotations: { readOnlyHint: true }, outputSchema: {} });
  expect(await call("check_health")).toMatchObject({ broker: name, ok: true });
  for (const [, tool, input] of reads) {
    const page = await call(tool, input);
    expect((page.items ?? Object.keys(page)).length, tool).toBeGreaterThan(0);
    expect(JSON.stringify(page)).not.toContain('"raw"');
  }

  const { resources } = await client.listResources();
  const pages = [];
  for (const { uri } of resources) pages.push(JSON.parse((await client.readResource({ uri })).contents[0].text));
  expect(pages[0].items.map(({ id }) => id)).toContain(accountId);
  expect(pages[1]?.total).toBe((await broker.positions?.(accountId).all())?.length);
});

test.each(brokersWith("placeOrder"))("%s places, changes and cancels, each after its own preview", async (name) => {
  const { sim, broker, accountId, tools, call, confirmed, previewed } = await serveOrders(name);
  const writes = {
    placeOrder: "place_order",
    placeBracket: "place_bracket",
    placeOco: "place_oco",
    placeSpread: "place_spread",
    modifyOrder: "modify_order",
    cancelOrder: "cancel_order",
    cancelAllOrders: "cancel_all_orders",
    closePosition: "close_position",
  };
  expect(tools.filter((tool) => !tool.annotations.readOnlyHint).map((tool) => tool.name)).toEqual(
    Object.keys(writes).flatMap((verb) => (verb in broker ? [writes[verb]] : [])),
  );

  const placing = await previewed();
  expect(sim.orders.ledger).toEqual([]);
  let order = await call("place_order", placing);
  expect(sim.orders.ledger).toHaveLength(1);

  if (broker.modifyOrder) {
    const changes = { limitPrice: String(Number(placing.order.limitPrice) - 1) };
    order = await call(
      "modify_order",
      await confirmed("preview_modify_order", { accountId, orderId: order.id, changes }),
    );
    expect(order).toMatchObject(changes);
  }
  if (broker.cancelOrder) {
    await call("cancel_order", await confirmed("preview_cancel_order", { accountId, orderId: order.id }));
    expect(sim.orders.ledger.at(-1).status).toBe("cancelled");
  }
});

test("a broker that cannot trade has no order tools, even when they are allowed", async () => {
  const { tools } = await serveOrders("axiom");
  expect(tools.filter((tool) => !tool.annotations.readOnlyHint || tool.name.startsWith("preview"))).toEqual([]);
});
