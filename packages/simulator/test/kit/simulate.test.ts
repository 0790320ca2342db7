import { simulate, simulatedBrokers } from "@brokerline/simulator";
import { simulateWithMsw } from "@brokerline/simulator/msw";
import { setupServer } from "msw/node";
import { describe, expect, it, onTestFinished } from "vitest";
import { AAPL, startStreaming } from "../ibkr/client.js";
import { call } from "./support.js";

describe("simulate", () => {
  it.each(simulatedBrokers)("starts %s, and frees its port when it closes", async (name) => {
    const sim = await simulate(name);
    const port = Number(new URL(sim.url).port);
    expect(sim.symbols.length).toBeGreaterThan(0);
    expect(sim.clock.pendingTimers).toBe(0);
    await expect(simulate(name, { port })).rejects.toThrow("in use");
    await Promise.all([sim.close(), sim.close()]);
    await (await simulate(name, { port })).close();
  });

  it.each([
    ["constructor", {}, "There is no simulator"],
    ["ibkr", { positions: -1 }, "positions must be a whole number"],
    ["ibkr", { port: "80" }, 'not "80"'],
    ["ibkr", { auth: "password" }, "auth must be"],
  ])("refuses %s with %j", async (name, settings, message) => {
    await expect(simulate(name, settings)).rejects.toThrow(message);
  });

  it("makes the same account from the same seed", async () => {
    const holdings = async (seed) => {
      await using sim = await simulate("ibkr", { seed, time: "frozen", start: 1e12 });
      return [sim.account.positions, sim.account.transactions];
    };
    expect(await holdings(3)).toEqual(await holdings(3));
    expect(await holdings(3)).not.toEqual(await holdings(4));
  });

  it("ticks what is subscribed as time passes", async () => {
    const { sim, socket } = await startStreaming({ tickMs: 500 });
    await socket.take(`smd+${AAPL}+{"fields":["31"]}`);
    await sim.clock.advance(2000);
    expect(await socket.take()).toHaveLength(4);
  });

  it("serves a certificate that passes for loopback", async () => {
    await using sim = await simulate("ibkr", { https: true, auth: "oauth2" });
    expect((await call(`${sim.url}/nothing`, { ca: sim.certificate.pem })).status).toBe(404);
    await expect(call(`${sim.url}/nothing`)).rejects.toThrow("self-signed");
  });

  it("refuses a body over a mebibyte", async () => {
    await using sim = await simulate("ibkr");
    expect((await call(`${sim.url}/v1/api/tickle`, { method: "POST", body: "x".repeat(2 ** 20 + 1) })).status).toBe(
      413,
    );
  });
});

describe("simulateWithMsw", () => {
  it("serves the same stateful routes and faults", async () => {
    await using sim = await simulateWithMsw("ibkr", { positions: 3 });
    const server = setupServer(...sim.handlers);
    server.listen({ onUnhandledRequest: "error" });
    onTestFinished(() => server.close());
    const get = async (path) => (await sim.options.fetch(`${sim.url}/v1/api${path}`)).json();
    const positions = `/portfolio/${sim.accountId}/positions/0`;
    expect(await get(positions)).toEqual([]);
    await get("/portfolio/accounts");
    expect(await get(positions)).toHaveLength(3);
    for (const kind of ["reset", "truncate"]) {
      sim.faults.inject({ kind, when: "after" });
      await expect(get(positions)).rejects.toThrow();
    }
  });
});
