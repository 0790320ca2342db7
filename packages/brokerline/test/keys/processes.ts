import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { brokersWith, restingOrder, startAny } from "../contract/brokers.js";
import { workersOf } from "../support/workers.js";
import { sharedStore } from "./stores.js";

const BROKERS = brokersWith("placeOrder");
/** With both stores, that is over 300. */
const KILLS = 19;

/** A simulator in this process, and a client of it that has logged in to the store that the workers will use. */
async function setUp(name, storeOptions) {
  const store = sharedStore(storeOptions);
  onTestFinished(() => store.close?.());
  const settings = { scenario: "realistic", time: "real", start: undefined, limits: false, check: false, tickMs: 0 };
  const { sim, broker, account } = await startAny(name, { sim: settings, client: { store, validate: "off" } });
  await broker.connect();
  const { clock: _clock, store: _store, otp: _otp, ...options } = sim.options;
  const aheadMs = () => sim.clock.now() - Date.now();
  const before = sim.orders.ledger.length;
  return {
    sim,
    broker,
    /** Each order has a quantity of its own, which is its key too. */
    taskFor(quantity) {
      const order = { ...restingOrder(sim), quantity: String(quantity) };
      return {
        name,
        options,
        store: storeOptions,
        aheadMs: aheadMs(),
        account,
        order,
        key: order.quantity,
      };
    },
    async ask(worker, task) {
      for (let message = task; ; message = { aheadMs: aheadMs() }) {
        worker.send(message);
        const answer = await worker.next();
        if (answer?.skipMs === undefined) return answer;
        await sim.clock.advance(answer.skipMs);
      }
    },
    quantities: () => sim.orders.ledger.slice(before).map(({ quantity }) => quantity),
    start: await workersOf(new URL("./worker.ts", import.meta.url)),
  };
}

/** What keys must survive in a store that processes share. `newStore` describes an empty one. */
export function keysAcrossProcesses(newStore, seed) {
  test.each(BROKERS)(
    `%s: ${KILLS} kills of a keyed order double none, and report no live one as failed`,
    async (name) => {
      const { broker, taskFor, ask, quantities, start } = await setUp(name, newStore());
      let worker = await start();
      await ask(worker, taskFor(1));
      const { steps } = await ask(worker, taskFor(2));
      const shifts = fc.sample(fc.noBias(fc.nat(999)), { seed: seed + BROKERS.indexOf(name), numRuns: KILLS });
      const tally = { sentByTheRepeat: 0, foundByTheRepeat: 0, neverSent: 0 };

      for (const [index, shift] of shifts.entries()) {
        const quantity = 3 + index;
        const isLive = () => quantities().includes(quantity);
        // One seeded point in each equal part of the order's steps. The process that repeats a call is the next victim.
        const dieAtStep = Math.floor((steps * (index + shift / 1000)) / KILLS);
        expect(await ask(worker, { ...taskFor(quantity), dieAtStep })).toBeUndefined();
        expect(await worker.exited).toEqual([null, "SIGKILL"]);
        worker = await start();
        const wasLive = isLive();
        const task = taskFor(quantity);
        const { outcome } = await ask(worker, task);
        if (outcome.id) {
          expect([outcome.quantity, isLive()]).toEqual([task.key, true]);
          tally[wasLive ? "foundByTheRepeat" : "sentByTheRepeat"]++;
          continue;
        }
        // Killed between the record and the request. Nobody can know that, so it is for a person to say.
        expect([outcome.code, isLive()], outcome.message).toEqual(["order_outcome_unknown", false]);
        expect(await broker.writes.unknown()).toMatchObject([{ key: task.key }]);
        tally.neverSent++;
        await broker.writes.settle(task.key, { as: "failed" });
        expect((await ask(worker, taskFor(quantity))).outcome).toMatchObject({ quantity: task.key });
      }

      console.log(`${name}, ${steps} steps: ${JSON.stringify(tally)}`);
      expect(quantities()).toEqual(Array.from({ length: 2 + KILLS }, (_, index) => 1 + index));
      expect(Math.min(tally.sentByTheRepeat, tally.foundByTheRepeat)).toBeGreaterThan(0);
    },
  );

  test.each(["schwab", "fyers"])("%s: eight processes with one key make one order, and all return it", async (name) => {
    const { sim, taskFor, ask, quantities, start } = await setUp(name, newStore());
    const workers = await Promise.all(Array.from({ length: 8 }, start));
    // The first reply is slow, so that the others come while it is out.
    sim.faults.inject({ kind: "delay", effect: "write", when: "after", ms: 1000 });
    const answers = await Promise.all(workers.map((worker) => ask(worker, taskFor(1))));
    expect(answers.map(({ outcome }) => outcome)).toEqual(
      Array(8).fill({ id: sim.orders.ledger.at(-1).id, quantity: "1" }),
    );
    expect(quantities()).toEqual([1]);
  });
}
