import { type SimulatedBroker, simulate } from "@brokerline/simulator";
import type { Broker } from "brokerline";
import { brokers as entries } from "brokerline/brokers";
import { portfolio } from "brokerline/portfolio";
import { input, report } from "../harness/probe.js";
import { interleave, timed } from "../harness/rounds.js";

export interface PortfolioInput {
  readonly brokers: readonly SimulatedBroker[];
  readonly latencyMs: number;
}

export interface PortfolioResult {
  readonly togetherMs: number;
  readonly slowest: { readonly broker: string; readonly ms: number };
}

const { brokers, latencyMs } = input<PortfolioInput>();

async function start(name: SimulatedBroker): Promise<{ client: Broker; close(): Promise<void> }> {
  const create = await entries.find(({ definition }) => definition.name === name)?.load();
  if (!create) throw new Error(`There is no broker ${name}`);
  const sim = await simulate(name, { time: "real", tickMs: 0 });
  sim.faults.inject({ kind: "delay", ms: latencyMs, times: Infinity });
  const client = create(sim.options as never);
  return { client, close: () => client.close().then(() => sim.close()) };
}

/** With new clients, as a command has: each logs in, and no earlier round has used its rate limits. */
async function read(names: readonly SimulatedBroker[]): Promise<{ ms: number }> {
  const started = await Promise.all(names.map(start));
  const sample = await timed(async () => {
    const { missing, positions } = await portfolio(started.map(({ client }) => client));
    if (missing.length > 0 || positions.length < names.length) throw new Error("The portfolio is not whole");
  });
  await Promise.all(started.map(({ close }) => close()));
  return sample;
}

const alone = Object.fromEntries(brokers.map((name) => [name, () => read([name])]));
const { together, ...each } = await interleave({ rounds: 5 }, { ...alone, together: () => read(brokers) });
const [slowest] = Object.entries<{ ms: number }>(each)
  .map(([broker, { ms }]) => ({ broker, ms }))
  .sort((a, b) => b.ms - a.ms);
report({ togetherMs: together.ms, slowest });
process.exit();
