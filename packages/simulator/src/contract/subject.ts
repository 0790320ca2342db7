import type { Broker, BrokerRecords, CallOptions, Capabilities, Describer, OrderKind, Verbs } from "brokerline";
import type { BrokerDefinition } from "brokerline/kit";
import { onTestFinished } from "vitest";
import type { ContractHints } from "../kit/contract-hints.js";
import { type Simulator, startSimulator } from "../kit/launch.js";
import type { Simulation } from "../kit/simulation.js";

/** A broker that is to be held to the contract. */
export interface ContractSubject {
  readonly definition: BrokerDefinition;
  /** The client's factory. It is given the simulator's `options`. */
  readonly create: (options: never) => Broker;
  readonly simulator: Simulator;
}

/** A test calls only the verbs that it has asked for. */
export type Client = Omit<Broker, keyof Verbs> &
  Verbs<BrokerRecords, OrderKind> & { readonly describe: Required<Describer> };

export type Sim = Simulation & {
  readonly symbols: readonly [string, string, ...string[]];
  /** Where the log-in is by browser: the address to which the person is sent back. */
  approve?(url: string): string;
};

export interface Started {
  readonly sim: Sim;
  readonly broker: Client;
  readonly account: string;
  /** Makes another client of the same simulator and store. */
  connect(options?: object): Client;
}

export type Start = (settings?: { readonly sim?: object; readonly client?: object }) => Promise<Started>;

/** What each suite knows of the broker under test. */
export interface Contract {
  readonly name: string;
  readonly definition: BrokerDefinition;
  readonly capabilities: Capabilities;
  readonly hints: ContractHints;
  has(verb: keyof Verbs): boolean;
  /** For `test.each`: a title and a way to start, for each scenario. There are none where a verb is missing. */
  scenariosWith(...verbs: (keyof Verbs)[]): [title: string, start: Start][];
  /** The same, for the last scenario alone. */
  fullestWith(...verbs: (keyof Verbs)[]): [title: string, start: Start][];
  holdingsOf(broker: Client, account: string, options?: CallOptions): Promise<readonly unknown[]>;
}

/** Fixed, so that a seeded run meets the same midnights and expiries whenever it is run. */
const START = Date.UTC(2026, 5, 17, 14, 20);

/** A simulator on a frozen clock and a client of it, each checking the other against the description. */
export function starterOf({ create, simulator }: ContractSubject, scenario?: "default" | "realistic"): Start {
  return async (settings = {}) => {
    const sim = await startSimulator(simulator, {
      time: "frozen",
      check: true,
      start: START,
      scenario,
      ...settings.sim,
    });
    onTestFinished(() => sim.close());
    const connect = (options = {}): Client => {
      const client = create({
        ...sim.options,
        validate: "strict",
        trading: true,
        ...settings.client,
        ...options,
      } as never);
      onTestFinished(() => client.close());
      return client as Client;
    };
    return { sim: sim as Simulation as Sim, broker: connect(), account: sim.accountId, connect };
  };
}

export function contractOf(subject: ContractSubject): Contract {
  const { definition, simulator } = subject;
  const { name, capabilities } = definition;
  const hints = simulator.contract ?? {};
  const has = (verb: keyof Verbs): boolean => capabilities.verbs.includes(verb);
  const scenarios = simulator.realistic ? (["default", "realistic"] as const) : (["default"] as const);
  const scenariosWith: Contract["scenariosWith"] = (...verbs) =>
    verbs.every(has) ? scenarios.map((scenario) => [`${name} (${scenario})`, starterOf(subject, scenario)]) : [];
  if (!has("positions") && !hints.holdings) {
    throw new TypeError(`${name} has no positions, so its simulator needs contract.holdings`);
  }
  return {
    ...{ name, definition, capabilities, hints, has, scenariosWith },
    fullestWith: (...verbs) => scenariosWith(...verbs).slice(-1),
    holdingsOf: async (broker, account, options = {}) =>
      hints.holdings?.(broker, account, options) ?? broker.positions(account, options).all(),
  };
}
