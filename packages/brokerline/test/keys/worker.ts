// One process of the tests in processes.ts. Each message is a keyed order to place with a new client.
import { createHook } from "node:async_hooks";
import { on, once } from "node:events";
import { brokers } from "brokerline/brokers";
import { systemClock } from "../../src/core/clock.js";
import { sharedStore } from "./stores.js";

const FACTORIES = Object.fromEntries(brokers.map(({ definition, load }) => [definition.name, load]));

/** The simulator's clock. A wait, such as the 15 s of looking for an order that never left, is skipped by both. */
function sharedClock(aheadMs) {
  let offset = aheadMs;
  const sleep = async (skipMs) => {
    process.send({ skipMs });
    [{ aheadMs: offset }] = await once(process, "message");
  };
  return { ...systemClock, now: () => Date.now() + offset, sleep };
}

process.send("loaded");
for await (const [{ name, options, store, aheadMs, account, order, key, dieAtStep }] of on(process, "message")) {
  if (!name) continue;
  const own = { store: sharedStore(store), clock: sharedClock(aheadMs) };
  const broker = (await FACTORIES[name]())({ ...options, ...own, trading: true, validate: "off" });
  // The log-in and the look-ups come first, so that the steps are those of the order.
  await broker.describe.order(account, order);
  // A step is the start of anything asynchronous but a promise. Unlike a timer, it is about the same on a busy machine.
  let steps = 0;
  const init = (_id, type) => {
    if (type !== "PROMISE" && steps++ === dieAtStep) process.kill(process.pid, "SIGKILL");
  };
  const hook = createHook({ init }).enable();
  const outcome = await broker.placeOrder(account, order, { idempotencyKey: key }).then(
    ({ id, quantity }) => ({ id, quantity }),
    ({ code, message }) => ({ code, message }),
  );
  hook.disable();
  if (dieAtStep !== undefined) process.kill(process.pid, "SIGKILL");
  await broker.close();
  process.send({ outcome, steps });
}
