import { simulate, simulatedBrokers } from "@brokerline/simulator";
import { expect } from "vitest";
import { loadSimulator } from "../../../simulator/src/simulate.js";
import { start } from "../support/broker.js";

export async function factoryOf(name) {
  const exported = await import(`../../src/brokers/${name}/index.ts`);
  return exported[name.replace(/-(.)/g, (_dash, letter) => letter.toUpperCase())];
}

async function verbsOf(name) {
  await using sim = await simulate(name);
  await using broker = (await factoryOf(name))(sim.options);
  return Object.keys(broker);
}

/** Each broker's name with the members of its client. */
export const MEMBERS = new Map();
for (const name of simulatedBrokers) MEMBERS.set(name, await verbsOf(name));

/** The brokers that have all of these verbs. */
export const brokersWith = (...verbs) =>
  simulatedBrokers.filter((name) => verbs.every((verb) => MEMBERS.get(name).includes(verb)));

/** Fixed, so that a seeded run meets the same midnights and expiries whenever it is run. */
const START = Date.UTC(2026, 5, 17, 14, 20);

export const startAny = async (name, { sim = {}, client = {} } = {}) =>
  start(name, await factoryOf(name), { sim: { start: START, ...sim }, client });

const SCENARIOS = new Map();
for (const name of simulatedBrokers) {
  SCENARIOS.set(name, (await loadSimulator(name)).realistic ? ["default", "realistic"] : ["default"]);
}

/** For `test.each`: a title and a function like `startAny`, for each scenario of each broker that has these verbs. */
export const scenariosWith = (...verbs) =>
  brokersWith(...verbs).flatMap((name) =>
    SCENARIOS.get(name).map((scenario) => [
      `${name} (${scenario})`,
      async ({ sim = {}, client = {} } = {}) => ({
        name,
        ...(await startAny(name, { sim: { scenario, ...sim }, client })),
      }),
    ]),
  );

/** Leaves out the orders that the scenario began with. */
export function ownOrders(sim, orders) {
  const elsewhere = new Set(sim.orders.elsewhere.map(({ id }) => id));
  return orders.filter(({ id }) => !elsewhere.has(id));
}

/** A buy so far under the market that it rests. Whole prices are on every broker's tick. */
export function restingOrder(sim, index = 0) {
  const [symbol] = sim.symbols;
  const limitPrice = String(Math.floor(sim.market.quote(symbol).last * 0.8));
  return { symbol, side: "buy", type: "limit", quantity: String(1 + index), limitPrice };
}

/** An account's positions. Axiom has no `positions`, since its rows' fields are unconfirmed; its portfolio has the rows. */
export async function holdingsOf(broker, account, options = {}) {
  if (broker.name === "axiom") return (await broker.portfolio(account, options)).activePositions;
  return broker.positions(account, options).all();
}

export const decimal = expect.stringMatching(/^(?!-0$)-?(0|[1-9]\d*)(\.\d*[1-9])?$/);
