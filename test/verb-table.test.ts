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
  const addDepth = () =>
    addToTable("depth", {
      effect: "read",
      summary: "Show the order book",
      schemas({ z, input, inputs, decimal, raw }) {
        const side = z.object({ price: decimal, quantity: decimal }).array();
        return {
          arguments: [inputs.symbol],
          options: [input("levels", z.int().min(1).optional().describe("How many prices a side."))],
          output: z.object({ symbol: z.string(), bids: side, asks: side, raw }),
        };
      },
    });
  const level = expect.objectContaining({ price: expect.stringMatching(/^\d/) });
  const book = (symbol) => ({ symbol, bids: [level, level], asks: [level, level] });

  test("is a command, with help, columns and checked flags", async () => {
    addDepth();
    const { cli, sim } = await customerOf("nubra");
    const [symbol] = sim.symbols;
    expect((await user().cli("--help")).stdout).toMatch(/depth +Show the order book/);
    expect((await user().cli("help depth")).stdout).toMatch(/<symbol>.*--levels <value> +How many prices/s);
    expect((await cli(`depth ${symbol} --levels 2`)).json).toMatchObject(book(symbol));
    expect((await cli(`depth ${symbol} -o csv`)).stdout).toMatch(/^symbol,bids,asks\r?\n/);
    expect((await cli(`depth ${symbol} --levels 0`)).error.message).toContain("--levels is not valid");
    expect((await user().cli("depth AAPL --simulate schwab")).error.message).toContain("does not support depth");
  });

  test("is a route, and in the OpenAPI document", async () => {
    addDepth();
    const { call, sim } = await serveSidecar("nubra");
    const [symbol] = sim.symbols;
    expect((await call(`/v1/depth?symbol=${symbol}&levels=2`)).json).toMatchObject(book(symbol));
    expect((await call(`/v1/depth?symbol=${symbol}&levels=0`)).status).toBe(400);
    expect((await call("/v1/health")).json.verbs).toContain("depth");
    expect((await (await serveSidecar("schwab")).call("/v1/depth?symbol=AAPL")).status).toBe(501);
    const { paths, components } = openApiDocument();
    expect(paths["/v1/depth"].get).toMatchObject({ operationId: "depth", summary: "Show the order book" });
    expect(components.schemas.DepthResult.required).toEqual(["symbol", "bids", "asks"]);
  });

  test("is a read-only tool, where the broker has it", async () => {
    addDepth();
    const { tools, call, sim } = await serveMcp("nubra");
    const [symbol] = sim.symbols;
    expect(tools.find(({ name }) => name === "get_depth").annotations.readOnlyHint).toBe(true);
    expect(await call("get_depth", { symbol, levels: 2 })).toMatchObject(book(symbol));
    expect((await serveMcp("schwab")).tools.map(({ name }) => name)).not.toContain("get_depth");
  });

  test("becomes `get` under a group of commands that has its name", async () => {
    addToTable("order", {
      effect: "read",
      summary: "Get one order",
      schemas: ({ inputs, orderSchema }) => ({ arguments: [inputs.accountId, inputs.orderId], output: orderSchema }),
    });
    expect((await user().cli("order get --help")).stdout).toMatch(/order get \[options\] <id>.*--account/s);
  });
});

describe("a write verb with a nested input that is added to the table", () => {
  const addBracket = () =>
    addToTable("placeBracket", {
      effect: "write",
      summary: "Place an entry with its exits",
      schemas: ({ z, input, inputs, decimal, orderRequestSchema }) => ({
        arguments: [
          inputs.accountId,
          input("bracket", z.strictObject({ entry: orderRequestSchema, takeProfit: decimal, stopLoss: decimal })),
        ],
        output: z.object({ complete: z.boolean(), legs: z.object({ role: z.string() }).array() }),
      }),
    });
  const entry = { symbol: "AAPL", side: "buy", quantity: "1", type: "limit", limitPrice: "100" };
  const bracket = { entry, takeProfit: "300", stopLoss: "90" };

  test("is confirmed, audited and sent once by the CLI", async () => {
    addBracket();
    const { cli, start, sim, cwd } = await customerOf("ibkr");
    const line = ["place-bracket", JSON.stringify(bracket), "--answer", "o163"];
    expect((await cli([...line, "--yes", "--no-trading"])).error.code).toBe("trading_disabled");
    expect((await cli([...line, "--trading"])).error.code).toBe("order_not_confirmed");
    expect((await cli(["place-bracket", '{"entry":{}}', "--trading", "--yes"])).error.code).toBe("invalid_argument");
    expect(sim.orders.ledger).toEqual([]);

    const keyed = [...line, "--trading", "--idempotency-key", "once", "--audit-log", "audit.jsonl", "-o", "json"];
    sim.askNext({ id: "o163", text: "Far from the market" });
    const asked = start(keyed, { terminal: true });
    await asked.answer("Send it?", "y\n");
    const first = await asked.ended;
    expect(first.stderr).toMatch(/Place an entry with its exits, in account .*"stopLoss":"90"/s);
    expect(first.json.complete).toBe(true);
    expect((await cli([...keyed, "--yes"])).json).toEqual(first.json);
    expect(sim.orders.ledger).toHaveLength(3);
    expect(readFileSync(join(cwd, "audit.jsonl"), "utf8")).toMatch(/"phase":"sending".*\n.*"phase":"succeeded"/);
  });

  test("takes an Idempotency-Key at the sidecar", async () => {
    addBracket();
    const { call, base, sim } = await serveSidecar("ibkr", { client: { answers: () => true } });
    const send = () =>
      call(`${base}/place-bracket`, { method: "POST", body: bracket, headers: { "idempotency-key": "once" } });
    const [first, second] = [await send(), await send()];
    expect([first.json.complete, second.json]).toEqual([true, first.json]);
    expect([second.headers.get("idempotent-replayed"), sim.orders.ledger.length]).toEqual(["true", 3]);
    expect(openApiDocument().components.schemas.PlaceBracketBody.properties.entry.$ref).toMatch(/OrderRequest$/);
  });

  test("needs its preview and the person's yes over MCP, and leaves the broker's questions to the person", async () => {
    addBracket();
    expect((await serveMcp("ibkr")).tools.filter(({ name }) => name.includes("bracket"))).toEqual([]);
    const asked = [];
    const person = (question) => asked.push(question) && { action: "accept", content: { confirm: true } };
    const { call, fail, confirmed, accountId, sim } = await serveOrders("ibkr", {
      person,
      client: { answers: undefined },
    });
    const terms = { accountId, bracket };
    const answered = { accountId, bracket: { ...bracket, entry: { ...entry, extra: { answers: { o163: true } } } } };
    expect((await fail("preview_place_bracket", answered)).code).toBe("invalid_argument");
    expect((await fail("place_bracket", { ...terms, confirmation: "guess" })).code).toBe("confirmation_invalid");

    const input = await confirmed("preview_place_bracket", terms);
    sim.askNext({ id: "o163", text: "Far from the market" });
    expect((await call("place_bracket", input)).complete).toBe(true);
    expect(asked).toEqual([expect.stringContaining('stopLoss: "90"'), expect.stringContaining("Far from the market")]);
    expect((await fail("place_bracket", input)).code).toBe("confirmation_used");
    expect((await call("list_order_outcomes")).items).toMatchObject([{ tool: "place_bracket", state: "done" }]);
    expect(sim.orders.ledger).toHaveLength(3);
  });
});

test("no verb has two inputs of one name", () => {
  for (const verb of listVerbs()) {
    const names = [...verb.arguments, ...verb.options].map(({ name }) => name);
    expect(names, verb.name).toEqual([...new Set(names)]);
  }
});
