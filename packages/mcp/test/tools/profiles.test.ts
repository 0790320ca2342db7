import { createMcpServer } from "@brokerline/mcp";
import { expect, test } from "vitest";
import { restingOrder, startAny } from "../../../brokerline/test/contract/brokers.js";
import { holding } from "../../../brokerline/test/portfolio/support.js";
import { connect } from "../support.js";

/** Two log-ins whose account ids are the same, so that only the profile tells them apart. */
async function twins(options = {}) {
  const [mine, joint] = [await startAny("schwab"), await startAny("schwab")];
  const served = await connect({ mine: mine.broker, joint: joint.broker }, { allowOrders: true, ...options });
  return { mine, joint, terms: { accountId: mine.account, order: restingOrder(mine.sim) }, ...served };
}

test("a write goes only to the profile that was previewed, and the person is told which", async () => {
  const questions = [];
  const person = (question) => questions.push(question) && { action: "accept", content: { confirm: true } };
  const { mine, joint, terms, call, fail } = await twins({ person });
  const preview = async () => {
    const { profile, confirmation } = await call("preview_order", { ...terms, profile: "joint" });
    return { ...terms, profile, confirmation };
  };

  const first = await preview();
  expect(await fail("place_order", { ...first, profile: undefined })).toMatchObject({ code: "invalid_argument" });
  expect(await fail("place_order", { ...first, profile: "mine" })).toMatchObject({ code: "confirmation_invalid" });
  expect([mine.sim.orders.ledger, joint.sim.orders.ledger, questions]).toEqual([[], [], []]);

  const second = await preview();
  expect(await call("place_order", second)).toMatchObject({ profile: "joint" });
  expect(await fail("place_order", { ...second, profile: "mine" })).toMatchObject({ code: "confirmation_used" });
  expect([mine.sim.orders.ledger.length, joint.sim.orders.ledger.length]).toEqual([0, 1]);
  expect(questions).toEqual([expect.stringContaining("to schwab, profile joint?")]);
  expect((await call("list_order_outcomes")).items).toMatchObject([{ profile: "joint", state: "done" }]);
});

test("a cursor and a resource belong to one profile", async () => {
  const { terms, call, fail, client } = await twins();
  const input = { accountId: terms.accountId, limit: 1 };
  const { nextCursor: cursor } = await call("list_positions", { ...input, profile: "mine" });
  expect(await call("list_positions", { ...input, cursor, profile: "mine" })).toMatchObject({ offset: 1 });
  expect(await fail("list_positions", { ...input, cursor, profile: "joint" })).toMatchObject({
    code: "cursor_invalid",
  });

  const { resources } = await client.listResources();
  expect(resources).toHaveLength(4);
  for (const { uri } of resources) {
    const { profile } = JSON.parse((await client.readResource({ uri })).contents[0].text);
    expect(uri).toContain(`/${profile}/`);
  }
});

test("a tool takes the profiles whose broker has its verb, and the portfolio reads them all", async () => {
  const [schwab, axiom] = [await startAny("schwab"), await startAny("axiom")];
  const { tools, call } = await connect({ shares: schwab.broker, coins: axiom.broker });
  const profilesOf = (name) => tools.find((tool) => tool.name === name).inputSchema.properties.profile?.enum;
  expect(["list_accounts", "list_orders", "get_portfolio"].map(profilesOf)).toEqual([
    ["shares", "coins"],
    ["shares"],
    undefined,
  ]);
  expect((await call("list_profiles")).items).toEqual([
    { profile: "shares", broker: "schwab" },
    { profile: "coins", broker: "axiom" },
  ]);

  const page = await call("get_portfolio", { currency: "USD", rates: { SOL: "150" }, list: "accounts" });
  expect(page).toMatchObject({ partial: false, grandTotal: { rates: [{ from: "SOL", rate: "150" }] } });
  expect(page.items).toMatchObject([{ profile: "shares", totals: [{}] }, { profile: "coins" }]);
});

test("a large portfolio comes in pages that fit, each with the totals and what they lack", async () => {
  const positions = Array.from({ length: 600 }, (_, index) => ({
    symbol: `S${index}`,
    marketValue: index % 2 ? "1" : undefined,
  }));
  const { call } = await connect(holding("a", { positions }));
  const page = await call("get_portfolio", { limit: 500 });
  expect(page).toMatchObject({ total: 600, truncated: true, partial: true, moreGaps: 280, totals: [{ value: "300" }] });
  expect(page.items[1]).toMatchObject({ symbol: "S1", value: "1", valuedAt: "market_value" });
  expect((await call("get_portfolio", { list: "unvalued" })).items[0].reason).toMatch(/no market value/);
});

test("what is no record of clients is refused", () => {
  for (const brokers of [{}, [holding("a")], { "a\nb": holding("a") }, { a: {} }]) {
    expect(() => createMcpServer(brokers)).toThrow(/record of clients/);
  }
});
