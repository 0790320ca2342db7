import type { SimulateOptions, Simulation } from "@brokerline/simulator";
import type { Simulator } from "@brokerline/simulator/kit";
import { type BrokerEntry, brokers } from "brokerline/brokers";
import type { BrokerDefinition } from "brokerline/kit";
import { configError } from "./errors.js";

export type BrokerName = string;

/** A broker from another package. */
export interface OutsideBroker extends BrokerEntry {
  readonly loadSimulator: (() => Promise<Simulator>) | undefined;
}

const BUILT_IN = new Map(brokers.map((entry) => [entry.definition.name, entry]));

/** One that could not be loaded stands as its error, which stops only the commands that use it. */
let outside: ReadonlyMap<BrokerName, OutsideBroker | Error> = new Map();

export function setOutsideBrokers(loaded: typeof outside): void {
  outside = loaded;
}

export const isBuiltIn = (name: BrokerName): boolean => BUILT_IN.has(name);

export const isUsable = (name: BrokerName): boolean => !(outside.get(name) instanceof Error);

export const brokerNames = (): BrokerName[] => [...BUILT_IN.keys(), ...outside.keys()];

export function entryOf(name: BrokerName): BrokerEntry & Partial<OutsideBroker> {
  const entry = BUILT_IN.get(name) ?? outside.get(name) ?? configError(`There is no broker ${name}`);
  if (entry instanceof Error) throw entry;
  return entry;
}

export const definitionOf = (name: BrokerName): BrokerDefinition => entryOf(name).definition;

export async function simulateBroker(name: BrokerName, settings: SimulateOptions): Promise<Simulation> {
  if (isBuiltIn(name)) {
    const { simulate } = await import("@brokerline/simulator");
    return simulate(name as Parameters<typeof simulate>[0], settings);
  }
  const { loadSimulator } = entryOf(name);
  if (!loadSimulator) throw configError(`The package of ${name} has no simulator`, "Use a profile with an account.");
  return (await import("@brokerline/simulator/kit")).startSimulator(await loadSimulator(), settings);
}
