import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { BrokerError } from "brokerline";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { HOUR, MINUTE } from "../kit/time/units.js";
import type { Contract, Sim } from "./subject.js";
import { at, isBrokerError, restingOrder } from "./support.js";

const DAYS = 7;
const SEED = Number(process.env.SOAK_SEED ?? 1);
/** Longer than any call's retries, look-ups and log-in together. */
const HANG_MS = 30 * MINUTE;
const MOST_GROWTH_BYTES = 4 * 2 ** 20;

function heapInUse(): number {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  return process.memoryUsage().heapUsed;
}

/** Resolves with the value or the error. Fails where the call is still open after `HANG_MS`, or its error is not ours. */
async function outcomeOf<Value>(sim: Sim, call: Promise<Value>): Promise<Value | BrokerError> {
  let isOpen = true;
  const result = call
    .catch((error) => error)
    .finally(() => {
      isOpen = false;
    });
  await sim.clock.settle();
  for (let waited = 0; isOpen; waited += 5000) {
    if (waited > HANG_MS) throw new Error("A call hangs");
    await sim.clock.advance(5000);
  }
  const value = await result;
  if (value instanceof Error && (!isBrokerError(value) || value.code === "unexpected")) throw value;
  return value;
}

/** Counts a stream's events without keeping them. */
function watch(open: () => AsyncIterable<unknown>): { count: number; error: unknown } {
  const watching: ReturnType<typeof watch> = { count: 0, error: undefined };
  void (async () => {
    try {
      for await (const _event of open()) watching.count++;
    } catch (error) {
      watching.error = error;
    }
  })();
  return watching;
}

export function testSoak({ name, hints, has, scenariosWith, holdingsOf }: Contract): void {
  test.each(scenariosWith())("%s lives through seven days of faults", async (title, start) => {
    const unhandled: unknown[] = [];
    const note = (reason: unknown): number => unhandled.push(reason);
    process.on("unhandledRejection", note);
    onTestFinished(() => void process.off("unhandledRejection", note));

    const started = await start({
      sim: { seed: SEED, check: false, tickMs: 5 * MINUTE },
      client: { validate: "warn", onDrift: note },
    });
    const { sim, account, connect } = started;
    let { broker } = started;
    let quotes: ReturnType<typeof watch> | undefined;
    const tally = { restarts: 0, jumps: 0, orders: 0, failedCalls: 0, personLogins: 0 };
    const heap: number[] = [];
    const dice = fc.sample(fc.noBias(fc.nat(99)), { seed: SEED, numRuns: 10_000 }).values();
    const roll = (): number => dice.next().value ?? 0;

    /** With no fault on, the client must work. A person is called only where the broker has ended the session. */
    async function checkAlive(): Promise<void> {
      let read = await outcomeOf(sim, holdingsOf(broker, account));
      if (isBrokerError(read) && read.code === "login_required") {
        expect(isEndedByBroker(), `${name} lost a session that the broker had kept`).toBe(true);
        tally.personLogins++;
        // Where the log-in is by browser, the person passes its result to the client that is running.
        const pending = sim.approve && broker.beginAuthorization?.();
        await (pending && sim.approve ? pending.complete(sim.approve(pending.url)) : sim.logIn());
        read = await outcomeOf(sim, holdingsOf(broker, account));
      }
      expect(read).toHaveLength(sim.account.positions.length);
    }

    let loggedInAt = sim.clock.now();
    function isEndedByBroker(): boolean {
      const lastedMs = sim.clock.now() - loggedInAt;
      loggedInAt = sim.clock.now();
      return lastedMs >= (hints.loginLastsMs ?? Infinity);
    }

    const begin = sim.clock.now();
    for (let hour = 0; hour < DAYS * 24; hour++) {
      await checkAlive();
      if (has("streamQuotes") && (!quotes || quotes.error))
        quotes = watch(() => broker.streamQuotes(sim.symbols.slice(0, 1)));

      const faultsOff = [
        sim.faults.random({ rate: 0.15, effect: "read", statuses: [429, 500, 502, 503] }),
        sim.faults.random({ rate: 0.25, effect: "write" }),
        // A refresh whose reply is lost after the broker spent the token ends the chain at the broker, not here.
        sim.faults.random({ rate: 0.1, effect: "session", when: "before", statuses: [502, 503] }),
        sim.faults.random({ rate: 0.2, effect: "stream", when: "before" }),
      ];
      if (roll() < 20) sim.expireSession();
      if (roll() < 20) sim.streams[roll() < 50 ? "drop" : "stall"]();
      if (roll() < 10) {
        sim.clock.jump((roll() < 50 ? -1 : 1) * (1 + roll()) * 1000);
        tally.jumps++;
      }
      const read = await outcomeOf(sim, holdingsOf(broker, account));
      if (read instanceof Error) tally.failedCalls++;
      else expect(read).toHaveLength(sim.account.positions.length);
      if (has("placeOrder")) {
        const before = sim.orders.ledger.length;
        const placed = await outcomeOf(sim, broker.placeOrder(account, restingOrder(sim, hour % 50)));
        const accepted = sim.orders.ledger.slice(before);
        const allowed = placed instanceof Error ? (placed.code === "order_outcome_unknown" ? [0, 1] : [0]) : [1];
        expect(allowed, placed instanceof Error ? placed.message : placed.id).toContain(accepted.length);
        for (const { id } of accepted) sim.orders.cancel(id);
        tally.orders += accepted.length;
      }
      await sim.clock.advance(20 * MINUTE);
      for (const turnOff of faultsOff) turnOff();

      if (roll() < 5) {
        await outcomeOf(sim, broker.close());
        [broker, quotes] = [connect(), undefined];
        tally.restarts++;
        await checkAlive();
      }
      const seen = quotes?.count ?? 0;
      await sim.clock.advance(begin + (hour + 1) * HOUR - sim.clock.now());
      if (quotes && !quotes.error) expect(quotes.count, "the stream went quiet").toBeGreaterThan(seen);
      if (hour % 24 === 23) heap.push(heapInUse());
    }

    await outcomeOf(sim, broker.close());
    await sim.clock.settle();
    const growth = at(heap, -1) - at(heap, 2);
    console.log(title, JSON.stringify({ ...tally, ...sim.counters, heapGrowthKiB: Math.round(growth / 1024) }));
    expect([unhandled, sim.clock.pendingTimers, sim.streams.open]).toEqual([[], 0, 0]);
    expect(growth).toBeLessThan(MOST_GROWTH_BYTES);
    expect(Math.min(tally.restarts, tally.jumps, sim.counters.faults)).toBeGreaterThan(0);
  });
}
