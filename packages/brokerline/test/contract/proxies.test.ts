import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { startAny } from "./brokers.js";
import { having } from "./traits.js";

const CASES = having("renewal").flatMap(([name, renewal]) => [401, 403].map((status) => [name, status, renewal]));

test.each(CASES)("%s loses no session when a proxy's page answers a renewal with %i", async (name, status, renewal) => {
  const { sim, broker } = await startAny(name);
  await broker.accounts();
  sim.expireSession();
  const { logins } = sim.counters;
  const withdraw = sim.faults.inject({ kind: "html", status, effect: "session", times: 99 });
  const { code } = await broker.accounts().catch((error) => error);
  if (status === renewal.humanCheckAt) return expect(code).toBe("human_check_required");
  expect(code).toMatch(/^(unavailable|forbidden)$/);
  withdraw();
  await sim.clock.advance(120_000);
  await broker.accounts();
  expect(sim.counters.logins).toBe(renewal.by === "refresh" ? logins : logins + 1);
});

test.each(having("announcesSocket"))(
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
