import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openApiDocument } from "@brokerline/server";
import { listVerbs } from "brokerline/model";
import { describe, expect, onTestFinished, test } from "vitest";
import { verbTable } from "../packages/brokerline/src/model/table.js";
import { customerOf, user } from "../packages/cli/test/support.js";
import { serve as serveMcp, serveOrders } from "../packages/mcp/test/support.js";
import { serve as serveSidecar } from "../packages/server/test/support.js";

/** Each entry names a method that one broker's client has of its own, and that no surface knows. */
function addToTable(name, entry) {
  expect(verbTable).not.toHaveProperty(name);
  verbTable[name] = entry;
  onTestFinished(() => void delete verbTable[name]);
}

describe("a read verb that is added to the table", () => {
  const addMovers = () =>
    addToTable("movers", {
      effect: "read",
      summary: "List the day's movers",
      schemas: ({ z, input, decimal, raw }) => ({
        arguments: [input("index", z.enum(["NYSE", "NASDAQ"]))],
        options: [input("frequency", z.int().min(0).optional().describe("The least change, in percent."))],
        output: z.object({ symbol: z.string(), last: decimal.optional(), raw }).array(),
      }),
    });
  const movers = expect.arrayContaining([expect.objectContaining({ last: expect.stringMatching(/^\d/) })]);

  test("is a command, with help, columns and checked flags", async () => {
    addMovers();
    const { cli } = await customerOf("schwab");
    expect((await user().cli("--help")).stdout).toMatch(/movers +List the day's movers/);
    expect((await user().cli("help movers")).stdout).toMatch(/<index>.*--frequency <value> +The least change/s);
    expect((await cli("movers NASDAQ --frequency 0")).json).toEqual(movers);
    expect((await cli("movers NASDAQ -o csv")).stdout).toMatch(/^symbol,last\r?\n/);
    expect((await cli("movers NASDAQ --frequency 0.5")).error.message).toContain("--frequency is not valid");
    expect((await user().cli("movers NASDAQ --simulate xtb")).error.message).toContain("does not support movers");
  });

  test("is a route, and in the OpenAPI document", async () => {
    addMovers();
    const { call } = await serveSidecar("schwab");
    expect((await call("/v1/movers?index=NASDAQ&frequency=0")).json).toEqual(movers);
    expect((await call("/v1/movers?index=NASDAQ&frequency=-1")).status).toBe(400);
    expect((await call("/v1/health")).json.verbs).toContain("movers");
    expect((await (await serveSidecar("xtb")).call("/v1/movers?index=NASDAQ")).status).toBe(501);
    const { paths, components } = openApiDocument();
    expect(paths["/v1/movers"].get).toMatchObject({ operationId: "movers", summary: "List the day's movers" });
    expect(components.schemas.MoversResult.required).toEqual(["symbol"]);
  });

  test("is a read-only tool, where the broker has it", async () => {
    addMovers();
    const { tools, call } = await serveMcp("schwab");
    expect(tools.find(({ name }) => name === "list_movers").annotations.readOnlyHint).toBe(true);
    expect((await call("list_movers", { index: "NASDAQ" })).items).toEqual(movers);
    expect((await serveMcp("xtb")).tools.map(({ name }) => name)).not.toContain("list_movers");
  });
});

describe("a write verb with a nested input that is added to the table", () => {
  const addStrategy = () =>
    addToTable("placeStrategy", {
      effect: "write",
      summary: "Place an order that triggers another",
      schemas: ({ z, input, inputs, orderRequestSchema: order, orderSchema }) => ({
        arguments: [inputs.accountId, input("strategy", z.strictObject({ first: order, triggers: order }))],
        output: orderSchema,
      }),
    });
  const first = { symbol: "AAPL", side: "buy", quantity: "1", type: "limit", limitPrice: "100" };
  const strategy = { first, triggers: { ...first, side: "sell", limitPrice: "300" } };

  test("is confirmed, audited and sent once by the CLI", async () => {
    addStrategy();
    const { cli, start, sim, cwd } = await customerOf("schwab");
    const line = ["place-strategy", JSON.stringify(strategy)];
    expect((await cli([...line, "--yes", "--no-trading"])).error.code).toBe("trading_disabled");
    expect((await cli([...line, "--trading"])).error.code).toBe("order_not_confirmed");
    expect((await cli(["place-strategy", '{"first":{}}', "--trading", "--yes"])).error.code).toBe("invalid_argument");
    expect(sim.orders.ledger).toEqual([]);

    const keyed = [...line, "--trading", "--idempotency-key", "once", "--audit-log", "audit.jsonl", "-o", "json"];
    const asked = start(keyed, { terminal: true });
    await asked.answer("Send it?", "y\n");
    const placed = await asked.ended;
    expect(placed.stderr).toMatch(/Place an order that triggers another, in account .*"limitPrice":"300"/s);
    expect((await cli([...keyed, "--yes"])).json).toEqual(placed.json);
    expect(sim.orders.ledger).toHaveLength(2);
    expect(readFileSync(join(cwd, "audit.jsonl"), "utf8")).toMatch(/"phase":"sending".*\n.*"phase":"succeeded"/);
  });

  test("takes an Idempotency-Key at the sidecar", async () => {
    addStrategy();
    const { call, base, sim } = await serveSidecar("schwab");
    const send = () =>
      call(`${base}/place-strategy`, { method: "POST", body: strategy, headers: { "idempotency-key": "once" } });
    const [placed, repeat] = [await send(), await send()];
    expect([placed.status, repeat.json]).toEqual([200, placed.json]);
    expect([repeat.headers.get("idempotent-replayed"), sim.orders.ledger.length]).toEqual(["true", 2]);
    expect(openApiDocument().components.schemas.PlaceStrategyBody.properties.first.$ref).toMatch(/OrderRequest$/);
  });

  test("needs its preview and the person's yes over MCP", async () => {
    addStrategy();
    expect((await serveMcp("schwab")).tools.filter(({ name }) => name.includes("strategy"))).toEqual([]);
    const asked = [];
    const person = (question) => asked.push(question) && { action: "accept", content: { confirm: true } };
    const { call, fail, confirmed, accountId, sim } = await serveOrders("schwab", { person });
    const terms = { accountId, strategy };
    expect((await fail("place_strategy", { ...terms, confirmation: "guess" })).code).toBe("confirmation_invalid");

    const input = await confirmed("preview_place_strategy", terms);
    expect(await call("place_strategy", input)).toMatchObject({ symbol: "AAPL" });
    expect(asked).toEqual([expect.stringContaining('"limitPrice":"300"')]);
    expect((await fail("place_strategy", input)).code).toBe("confirmation_used");
    expect((await call("list_order_outcomes")).items).toMatchObject([{ tool: "place_strategy", state: "done" }]);
    expect(sim.orders.ledger).toHaveLength(2);
  });
});

test("no verb has two inputs of one name", () => {
  for (const verb of listVerbs()) {
    const names = [...verb.arguments, ...verb.options].map(({ name }) => name);
    expect(names, verb.name).toEqual([...new Set(names)]);
  }
});
