import { memoryStore } from "brokerline";
import { describe, expect, test } from "vitest";
import { brokersWith, restingOrder, startAny } from "../contract/brokers.js";

/** A store on a full disk, or on a server that is down, once `fail` has named its methods. */
function failingStore() {
  const [inner, failing] = [memoryStore(), new Set()];
  const guarded =
    (name, method) =>
    async (...args) => {
      if (failing.has(name)) throw new Error(`cannot ${name}`);
      return method(...args);
    };
  const methods = ["read", "write", "delete", "withLock"].map((name) => [name, guarded(name, inner[name])]);
  const store = { ...Object.fromEntries(methods), rateBudget: { take: guarded("take", () => 0) } };
  return { store, fail: (names) => names.map((name) => failing.add(name)), mend: () => failing.clear() };
}

const TROUBLES = { "is full": ["write", "withLock"], "is down": ["read", "write", "withLock", "take"] };
/** Their one way to a new token spends the old one, or may for all that is known. */
const SPEND_THEIR_TOKEN = ["questrade", "zerodha"];

async function withOrder(name) {
  const { store, fail, mend } = failingStore();
  const started = await startAny(name, { client: { store } });
  const { id } = await started.broker.placeOrder(started.account, restingOrder(started.sim));
  return { ...started, id, fail, mend };
}

describe.each(Object.entries(TROUBLES))("while the store %s", (_trouble, methods) => {
  describe.each(brokersWith("placeOrder", "cancelOrder"))("%s", (name) => {
    test("cancels with the token that it has", async () => {
      const { sim, broker, account, id, fail } = await withOrder(name);
      fail(methods);
      await broker.cancelOrder(account, id);
      expect(sim.orders.ledger[0].status).toBe("cancelled");
    });

    test.each(["the same client", "a new client"])(
      "cancels from %s after an expiry, and loses no token",
      async (who) => {
        const { sim, broker, connect, account, id, fail, mend } = await withOrder(name);
        const client = who === "a new client" ? connect() : broker;
        fail(methods);
        sim.expireSession();
        const outcome = await client.cancelOrder(account, id).catch((error) => error.code);
        if (SPEND_THEIR_TOKEN.includes(name)) expect(outcome).toBe("store_unavailable");
        else expect([outcome.orderId ?? outcome, sim.orders.ledger[0].status]).toEqual([id, "cancelled"]);
        mend();
        await client.close();
        expect(await connect().accounts()).not.toEqual([]);
      },
    );
  });

  test("no other call logs in", async () => {
    const { sim, broker, account, fail } = await withOrder("nordnet");
    fail(methods);
    sim.expireSession();
    await expect(broker.balances(account)).rejects.toMatchObject({ code: "store_unavailable" });
    expect(sim.counters.logins).toBe(1);
  });
});

test("a damaged record does not stop a cancellation, and is left as it is", async () => {
  const { sim, broker, account } = await startAny("schwab");
  const { id } = await broker.placeOrder(account, restingOrder(sim));
  const { key } = await broker.session.status();
  await sim.options.store.write(key, "damaged");
  sim.expireSession();
  await broker.cancelOrder(account, id);
  await broker.close();
  expect([sim.orders.ledger[0].status, await sim.options.store.read(key)]).toEqual(["cancelled", "damaged"]);
});
