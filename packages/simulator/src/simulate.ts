import { SIMULATORS, type Simulators } from "./brokers/registry.js";
import { type Launched, type Simulator, type SimulatorControls, startSimulator } from "./kit/launch.js";
import type { SimulateOptions } from "./kit/settings.js";

export type SimulatedBroker = keyof Simulators;

/** The settings of one broker's simulator: the common ones and its own. */
export type SettingsOf<Name extends SimulatedBroker> = Simulators[Name]["settings"];

/** One broker's running simulator: the common `Simulation` and its own controls. */
export type SimulationOf<Name extends SimulatedBroker> = Name extends unknown
  ? Launched<Simulators[Name]["controls"]>
  : never;

/** The names that `simulate` takes. */
export const simulatedBrokers: readonly SimulatedBroker[] = Object.freeze(Object.keys(SIMULATORS) as SimulatedBroker[]);

export async function loadSimulator(name: SimulatedBroker): Promise<Simulator<SimulateOptions, SimulatorControls>> {
  if (simulatedBrokers.includes(name)) return (await SIMULATORS[name]()).simulator;
  throw new RangeError(`There is no simulator of "${name}". There are: ${simulatedBrokers.join(", ")}`);
}

/** Starts a stateful simulator of a broker on loopback. */
export async function simulate<Name extends SimulatedBroker>(
  name: Name,
  settings?: SettingsOf<Name>,
): Promise<SimulationOf<Name>> {
  return (await startSimulator(await loadSimulator(name), settings)) as SimulationOf<Name>;
}
