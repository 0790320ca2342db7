import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { startAny } from "./brokers.js";

const CASES = ["schwab", "questrade", "fyers", "nubra", "nordnet", "bt-trade", "axiom"].flatMap((name) =>
  [401, 403].map((status) => [name, status]),
);

test.each(CASES)("%s loses no session when a proxy's page answers a renewal with %i", async (name, status) => {
  const { sim, broker } = await startAny(name);
  await broker.accounts();
  sim.expireSession();
  const { logins } = sim.counters;
  const withdraw = sim.faults.inject({ kind: "html", status, effect: "session", times: 99 });
  const { code } = await broker.accounts().catch((error) => error);
  // A firewall's refusal of Fyers' log-in page is its human check.
  if (name === "fyers" && status === 403) return expect(code).toBe("human_check_required");
  expect(code).toMatch(/^(unavailable|forbidden)$/);
  withdraw();
  await sim.clock.advance(120_000);
  await broker.accounts();
  const hasRefresh = name !== "fyers" && name !== "nordnet";
  expect(sim.counters.logins).toBe(hasRefresh ? logins : logins + 1);
});

test("fyers keeps a token that only a person can replace when a proxy's page answers with 401", async () => {
  const { sim, connect } = await startAny("fyers");
  const broker = connect({ pin: undefined, totpSecret: undefined, accessToken: sim.issueAccessToken() });
  sim.faults.inject({ kind: "html", status: 401 });
  expect(await broker.accounts()).toHaveLength(1);
});

test.each(["schwab", "nubra"])(
  "%s sends no token to a socket on a host that only a reply vouches for",
  async (name) => {
    const { sim, connect } = await startAny(name);
    // Only this function sees the made-up origin. The socket that the replies name is the simulator's.
    const baseUrl = "https://proxy.invalid";
    const viaProxy = (url, init) => fetch(String(url).replace(baseUrl, sim.url), init);
    const reading = collect(connect({ baseUrl, fetch: viaProxy }).streamQuotes([sim.symbols[0]]));
    await until(sim, () => reading.ended || reading.events.length > 0);
    expect(reading.error).toMatchObject({ code: "stream_refused", nextStep: expect.stringContaining("streamUrl") });
    expect(sim.counters.connections).toBe(0);
  },
);
