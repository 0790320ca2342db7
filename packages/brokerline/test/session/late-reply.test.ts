import { describe, expect, test } from "vitest";
import { startAny } from "../contract/brokers.js";

const LATE = { kind: "delay", effect: "session", when: "after", ms: 100_000 };

describe.each(["questrade", "bt-trade", "axiom"])("%s", (name) => {
  async function expired(client) {
    const started = await startAny(name, { client });
    await started.broker.accounts();
    started.sim.expireSession();
    return started;
  }

  test.each(["goes on", "closes"])(
    "a refresh that outlasts the time-out is stored, when the client %s",
    async (then) => {
      const { sim, broker, connect } = await expired({ timeoutMs: 2000 });
      const [calledAt, { logins }] = [sim.clock.now(), sim.counters];
      sim.faults.inject(LATE);
      const error = await broker.session
        .refresh()
        .catch((failure) => ({ ...failure, afterMs: sim.clock.now() - calledAt }));
      expect(error).toMatchObject({ code: "timeout", afterMs: 2000 });
      await (then === "closes" ? broker.close() : broker.accounts());
      expect(await connect().session.status()).toMatchObject({ state: "active" });
      const { refreshes } = sim.counters;
      await connect().session.refresh();
      expect(sim.counters).toMatchObject({ logins, refreshes: refreshes + 1 });
    },
  );

  test("a low maxReplyBytes does not cut off a token", async () => {
    const { connect } = await expired({});
    await connect({ maxReplyBytes: 10 }).session.refresh();
    await connect().session.refresh();
    expect(await connect().session.status()).toMatchObject({ state: "active" });
  });
});

test("a reply that never comes is given up, and the token is tried again", async () => {
  const { sim, broker } = await startAny("questrade");
  sim.faults.inject({ kind: "stall", effect: "session", ms: 3_600_000 });
  const calledAt = sim.clock.now();
  await expect(broker.accounts()).rejects.toMatchObject({ code: "timeout" });
  expect(await broker.accounts()).toHaveLength(1);
  expect(sim.clock.now() - calledAt).toBeLessThan(160_000);
});

test("the last reply of a log-in that took a code is stored, although its caller has left", async () => {
  const { sim, broker, connect } = await startAny("bt-trade");
  const caller = new AbortController();
  const leave = () => {
    queueMicrotask(() => caller.abort());
    return true;
  };
  sim.faults.inject({ ...LATE, ms: 5000, match: () => sim.inbox.latest && leave() });
  await expect(broker.session.login({ signal: caller.signal })).rejects.toMatchObject({ code: "aborted" });
  await broker.close();
  await connect().accounts();
  expect(sim.counters.logins).toBe(1);
});

describe("the tokens of a browser's log-in", () => {
  async function approved(client = {}) {
    const started = await startAny("schwab", { client: { refreshToken: undefined, ...client } });
    const { url, complete } = started.broker.beginAuthorization();
    const address = (await fetch(url, { redirect: "manual" })).headers.get("location");
    return { ...started, complete: () => complete(address) };
  }

  test("are stored when they come late, and the client is closing", async () => {
    const { sim, broker, connect, complete } = await approved({ timeoutMs: 2000 });
    sim.faults.inject(LATE);
    await expect(complete()).rejects.toMatchObject({ code: "timeout" });
    await broker.close();
    expect(await connect().accounts()).not.toEqual([]);
  });

  test("are used while the store is down, and stored when it is back", async () => {
    const { sim, broker, connect, complete } = await approved();
    const { store } = sim.options;
    const { withLock } = store;
    store.withLock = () => Promise.reject(new Error("down"));
    await complete();
    expect(await broker.session.status()).toMatchObject({ state: "active", saved: false });
    store.withLock = withLock;
    await sim.clock.advance(30_000);
    expect(await connect().accounts()).not.toEqual([]);
  });
});
