import { simulate } from "@brokerline/simulator";
import { onTestFinished } from "vitest";

/** A simulator on a frozen clock and a client of it, each checking the other against the description. */
export async function start(name, factory, settings: { sim?: object; client?: object } = {}) {
  const sim = await simulate(name, { time: "frozen", check: true, ...settings.sim });
  onTestFinished(() => sim.close());
  const connect = (options = {}) => {
    const client = factory({ ...sim.options, validate: "strict", trading: true, ...settings.client, ...options });
    onTestFinished(() => client.close());
    return client;
  };
  return { sim, broker: connect(), account: sim.accountId, connect };
}

/** Reads a stream in the background. `events` holds what has come once `sim.clock.settle()` resolves. */
export function collect(stream) {
  const reading = { events: [], error: undefined, ended: false };
  void (async () => {
    try {
      for await (const event of stream) reading.events.push(event);
    } catch (error) {
      reading.error = error;
    }
    reading.ended = true;
  })();
  return reading;
}

/** Advances the clock in small steps until `holds()`, and fails when that takes more than `withinMs` of its time. */
export async function until(sim, holds, withinMs = 300_000) {
  await sim.clock.settle();
  for (const deadline = sim.clock.now() + withinMs; !holds(); await sim.clock.advance(500)) {
    if (sim.clock.now() > deadline) throw new Error(`Still false after ${withinMs} simulated ms: ${holds}`);
  }
}
