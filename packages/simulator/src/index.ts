export { type ClockOptions, SimulatedClock, type TimeMode } from "./kit/clock.js";
export type { Fault, FaultKind, RandomFaults } from "./kit/faults.js";
export type { SimulateOptions } from "./kit/settings.js";
export type { Simulation } from "./kit/simulation.js";
export { type SettingsOf, type SimulatedBroker, type SimulationOf, simulate, simulatedBrokers } from "./simulate.js";
