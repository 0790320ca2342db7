import { btTrade } from "brokerline/bt-trade";
import { ibkr } from "brokerline/ibkr";
import { describe, expect, test } from "vitest";
import { brokersWith, restingOrder, startAny } from "../contract/brokers.js";
import { start } from "../support/broker.js";

const MINUTE = 60_000;
const LATE = { code: "timeout", details: { sent: false } };
const writes = (sim) => sim.requests.filter(({ effect }) => effect === "write");

/** A client whose log-ins each take two minutes. */
async function slowLogin(client = {}) {
  const { sim, account, connect } = await start("bt-trade", btTrade);
  const otp = {
    async arm(request) {
      await sim.clock.sleep(2 * MINUTE);
      const source = sim.options.otp;
      return source.arm?.(request) ?? { wait: (hints) => source({ ...request, ...hints }), close() {} };
    },
  };
  return { sim, account, broker: connect({ otp, ...client }) };
}

test("an order that waits on a log-in fails on time, and the log-in goes on for the next", async () => {
  const { sim, broker, account } = await slowLogin();
  const calledAt = sim.clock.now();
  await expect(broker.placeOrder(account, restingOrder(sim))).rejects.toMatchObject(LATE);
  expect(sim.clock.now() - calledAt).toBe(90_000);
  await broker.connect();
  expect(writes(sim)).toEqual([]);
  await broker.placeOrder(account, restingOrder(sim));
  expect(sim.orders.ledger).toHaveLength(1);
});

test("a higher maxWaitMs lets it wait", async () => {
  const { sim, broker, account } = await slowLogin({ maxWaitMs: 3 * MINUTE });
  expect(await broker.placeOrder(account, restingOrder(sim))).toMatchObject({ quantity: "1" });
});

describe.each(brokersWith("placeOrder"))("%s", (name) => {
  test("sends no order after the machine has slept past its time", async () => {
    const { sim, connect, account } = await startAny(name);
    const broker = connect({ onWrite: ({ phase }) => void (phase === "sending" && sim.clock.jump(2 * MINUTE)) });
    await expect(broker.placeOrder(account, restingOrder(sim))).rejects.toMatchObject(LATE);
    expect(sim.orders.ledger).toEqual([]);
  });
});

describe("at IBKR", () => {
  const BUY = { symbol: "AAPL", side: "buy", type: "limit", quantity: "1", limitPrice: "100.25" };

  test("the time that a person takes over a question does not count", async () => {
    const { sim, broker, account } = await start("ibkr", ibkr);
    sim.askNext({ id: "o1", text: "Sure?" }, { id: "o2", text: "Really?" });
    const answers = () => sim.clock.sleep(100_000).then(() => true);
    await broker.placeOrder(account, { ...BUY, extra: { answers } });
    expect(sim.orders.ledger).toHaveLength(1);
  });

  test("an order that has gone out is looked for past its time", async () => {
    const { sim, broker, account } = await start("ibkr", ibkr, { client: { maxWaitMs: 10_000 } });
    await broker.connect();
    sim.faults.inject({ kind: "stall", when: "after", effect: "write" });
    const placed = broker.placeOrder(account, BUY);
    await sim.clock.advance(MINUTE);
    expect(await placed).toMatchObject({ quantity: "1" });
  });

  test("changes, brackets and raw writes have the same limit, and a cancellation has none", async () => {
    const { sim, broker: prompt, connect, account } = await start("ibkr", ibkr);
    const { id } = await prompt.placeOrder(account, BUY);
    const broker = connect({ onWrite: ({ phase }) => void (phase === "sending" && sim.clock.jump(100_000)) });
    const bracket = { entry: BUY, takeProfit: "300", stopLoss: "50" };
    const raw = { params: { path: { accountId: account, orderId: id } } };
    await expect(broker.modifyOrder(account, id, { limitPrice: "99" })).rejects.toMatchObject(LATE);
    await expect(broker.placeBracket(account, bracket)).rejects.toMatchObject(LATE);
    await expect(broker.api.DELETE("/iserver/account/{accountId}/order/{orderId}", raw)).rejects.toMatchObject(LATE);
    expect(writes(sim)).toHaveLength(1);
    expect(await broker.cancelOrder(account, id)).toMatchObject({ orderId: id });
  });

  test("a maxWaitMs of 0 still leaves time for the look-ups before an order", async () => {
    const { sim, connect, account } = await start("ibkr", ibkr);
    const broker = connect({ maxWaitMs: 0, onWrite: () => sim.clock.jump(1000) });
    expect(await broker.placeOrder(account, BUY)).toMatchObject({ quantity: "1" });
  });
});
