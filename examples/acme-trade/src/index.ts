export { type AcmeTrade, type AcmeTradeOptions, acmeTrade } from "./client/client.js";
export { definition } from "./client/definition.js";

/** For the CLI's `--simulate`. A program that only trades never loads the simulator. */
export const loadSimulator = async () => (await import("./simulator/index.js")).simulator;
