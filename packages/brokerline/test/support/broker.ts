import { simulate } from "@brokerline/simulator";
import { onTestFinished } from "vitest";

export { collect, until } from "../../../simulator/src/contract/support.js";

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
