import { once } from "node:events";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, onTestFinished, test } from "vitest";
import { CLI, runCli, startCli } from "../../../../test/support/cli.js";

const line = (id, method, params = {}) => `${JSON.stringify({ jsonrpc: "2.0", id, method, params })}\n`;
const HELLO = line(1, "initialize", {
  protocolVersion: "2025-06-18",
  capabilities: {},
  clientInfo: { name: "test", version: "1" },
});

test("a real client lists the tools of the spawned command, reads an account and places an order", async () => {
  const client = new Client({ name: "test", version: "1" });
  const args = [...CLI, "mcp", "--simulate", "schwab", "--allow-orders"];
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args, env: process.env, stderr: "ignore" }),
  );
  onTestFinished(() => client.close());
  const call = async (name, input = {}) => (await client.callTool({ name, arguments: input })).structuredContent;

  expect((await client.listTools()).tools.map(({ name }) => name)).toContain("place_order");
  const accountId = (await call("list_accounts")).items[0].id;
  const order = { symbol: "AAPL", side: "buy", type: "limit", quantity: "1", limitPrice: "100.25" };
  const { confirmation } = await call("preview_order", { accountId, order });
  const { id } = await call("place_order", { accountId, order, confirmation });
  expect((await call("list_orders", { accountId, status: "open" })).items).toMatchObject([{ id, ...order }]);
});

test("it answers piped requests with protocol alone, has no order tools for --trading, and ends with its input", async () => {
  const input = `${HELLO}not JSON\n${line(2, "tools/list")}${line(3, "tools/call", { name: "list_accounts" })}`;
  const { code, stdout } = await runCli(["mcp", "--simulate", "schwab", "--trading", "--verbose"], { input });
  const replies = stdout
    .trimEnd()
    .split("\n")
    .map((text) => JSON.parse(text));
  const resultOf = (id) => replies.find((reply) => reply.id === id).result;
  expect(replies).toHaveLength(3);
  expect(
    resultOf(2)
      .tools.map(({ name }) => name)
      .filter((name) => name.includes("order")),
  ).toEqual(["list_orders", "get_order", "wait_for_order"]);
  expect(resultOf(3).structuredContent.items).not.toEqual([]);
  expect(code).toBe(0);
});

test("one server takes several simulators", async () => {
  const input = `${HELLO}${line(2, "tools/call", { name: "get_portfolio", arguments: { list: "accounts" } })}`;
  const { stdout } = await runCli(["mcp", "--simulate", "xtb", "--simulate", "schwab", "--also", "questrade"], {
    input,
  });
  const { items } = JSON.parse(stdout.trimEnd().split("\n").at(-1)).result.structuredContent;
  expect(items.map(({ profile }) => profile)).toEqual(["schwab", "questrade"]);
});

test.skipIf(process.platform === "win32")("it ends cleanly on SIGTERM while its input is open", async () => {
  const child = startCli(["mcp", "--simulate", "schwab"]);
  child.stdin.write(HELLO);
  await once(child.stdout, "data");
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([0, null]);
});
