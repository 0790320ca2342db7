// Runs an example on the simulator of the broker that the command line names.
import { parseArgs } from "node:util";
import { simulate } from "@brokerline/simulator";
import type { Broker } from "brokerline";
import { brokers } from "brokerline/brokers";

export type Program = (broker: Broker, accountId: string, symbol: string, say: (line: string) => void) => Promise<void>;

export async function onSimulator(program: Program): Promise<void> {
  const { values, positionals } = parseArgs({ options: { realistic: { type: "boolean" } }, allowPositionals: true });
  const entry = brokers.find(({ definition }) => definition.name === positionals[0]);
  if (!entry) throw new Error(`Name a broker: ${brokers.map(({ definition }) => definition.name).join(", ")}`);

  const name = entry.definition.name as Parameters<typeof simulate>[0];
  await using sim = await simulate(name, { scenario: values.realistic ? "realistic" : "default" });
  const create = await entry.load();
  await using broker = create({ ...sim.options, trading: true } as never);
  await program(broker, sim.accountId, sim.symbols[0] as string, console.log);
}
