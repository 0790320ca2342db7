// A broker's test folder may have a traits.ts, which says which of the tests that suit only some brokers suit it.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { brokers } from "brokerline/brokers";

export const TRAITS = new Map();
for (const { definition } of brokers) {
  const file = fileURLToPath(new URL(`../${definition.name}/traits.ts`, import.meta.url));
  if (existsSync(file)) TRAITS.set(definition.name, (await import(file)).traits);
}

/** For `test.each`: each broker that has a trait, with its value. */
export function having(trait) {
  const cases = [...TRAITS].flatMap(([name, traits]) => (traits[trait] ? [[name, traits[trait]]] : []));
  if (cases.length === 0) throw new Error(`No broker has the trait ${trait}`);
  return cases;
}
