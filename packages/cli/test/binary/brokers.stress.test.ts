import { describe, expect, it } from "vitest";
import { runCli } from "../../../../test/support/cli.js";
import { brokerNames } from "../../src/profile/brokers.js";
import { createBroker } from "../../src/profile/open.js";
import { customerOf } from "../support.js";

describe.each(brokerNames())("%s", { timeout: 90_000 }, (name) => {
  it("has a demo", async () => {
    expect(await runCli(["demo", name])).toMatchObject({
      code: 0,
      stderr: "",
      stdout: expect.stringMatching(/simulated.*is active.*still returned/s),
    });
  });

  it("runs each command whose verb it has over TLS, and refuses the others by name", async () => {
    const { cli, sim } = await customerOf(name, { https: true, tickMs: 50 });
    await using broker = await createBroker(name, sim.options);
    const [symbol] = sim.symbols;
    const limit = Math.floor(sim.market.quote(symbol).last * 0.9);
    const order = ["buy", "1", symbol, "--limit", String(limit)];
    const check = async (verb, args) => {
      const result = await cli(args);
      if (verb in broker) expect(result.code, `${args}: ${result.stderr}${result.stdout}`).toBe(0);
      else expect(result.error.details).toEqual({ unsupported: verb });
      return result;
    };
    expect((await cli("login")).json.state).toBe("active");
    await check("health", ["doctor"]);
    for (const verb of ["accounts", "balances", "positions", "orders", "transactions"]) await check(verb, [verb]);
    await check("search", ["search", symbol]);
    await check("quotes", ["quote", symbol]);
    await check("candles", ["candles", symbol, "--from", "10d"]);
    await check("optionChain", ["chain", symbol, "--strikes", "2"]);
    await check("streamQuotes", ["watch", symbol, "--count", "2"]);
    await check("previewOrder", ["order", "preview", ...order]);
    const placed = await check("placeOrder", ["order", "place", ...order, "--trading", "-y"]);
    await check("cancelOrder", ["order", "cancel", placed.code === 0 ? placed.json.id : "1", "--trading", "-y"]);
    expect(sim.orders.ledger).toHaveLength(broker.placeOrder ? 1 : 0);
    await check("api", ["api"]);
    await check("logout", ["logout"]);
  });
});
