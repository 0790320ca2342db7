import { startSimulator } from "@brokerline/simulator/kit";
import { brokers } from "brokerline/brokers";
import { contractOf, starterOf } from "../../../simulator/src/contract/subject.js";
import { loadSimulator } from "../../../simulator/src/simulate.js";

export { restingOrder } from "../../../simulator/src/contract/support.js";

/** Every broker of the repository, as the contract suite takes it. */
export const SUBJECTS = await Promise.all(
  brokers.map(async ({ definition, load }) => ({
    definition,
    create: await load(),
    simulator: await loadSimulator(definition.name),
  })),
);

const subjectOf = (name) => SUBJECTS.find(({ definition }) => definition.name === name);

export const factoryOf = async (name) => subjectOf(name).create;

export const startAny = (name, settings = {}) => starterOf(subjectOf(name))(settings);

async function membersOf({ create, simulator }) {
  await using sim = await startSimulator(simulator);
  await using broker = create(sim.options);
  return [...Object.keys(broker), ...Object.keys(broker.topics ?? {}).map((topic) => `topics.${topic}`)];
}

/** Each broker's name with the members of its client, and its topics as `topics.<name>`. */
export const MEMBERS = new Map();
for (const subject of SUBJECTS) MEMBERS.set(subject.definition.name, await membersOf(subject));

/** The brokers that have all of these members. */
export const brokersWith = (...members) =>
  [...MEMBERS.keys()].filter((name) => members.every((member) => MEMBERS.get(name).includes(member)));

/** The brokers whose definition passes a test. */
export const brokersWhere = (holds) => brokers.flatMap(({ definition }) => (holds(definition) ? definition.name : []));

/** For `test.each`: a title and a function like `startAny`, for each scenario of each broker that has these verbs. */
export const scenariosWith = (...verbs) =>
  SUBJECTS.map(contractOf).flatMap(({ name, scenariosWith: own }) =>
    own(...verbs).map(([title, start]) => [title, async (settings) => ({ name, ...(await start(settings)) })]),
  );
