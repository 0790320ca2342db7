import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type Document, SpecError } from "../../packages/codegen/src/document/index.js";
import { readFile } from "./stored.js";

/** Where a broker's files lie, from the repository's root and with forward slashes. */
export const pathsOf = (
  broker: string,
): Record<"spec" | "source" | "upstream" | "description" | "lock" | "client", string> => ({
  spec: `specs/${broker}`,
  source: `specs/${broker}/source.yaml`,
  upstream: `specs/${broker}/upstream.json`,
  description: `specs/${broker}/openapi.json`,
  lock: `specs/${broker}/lock.json`,
  client: `packages/clients/${broker}/src`,
});

/** The folders of specs/ that hold a description or something to make one from. */
export function listBrokers(root: string): string[] {
  const hasSpec = (broker: string): boolean => {
    const { source, upstream, description } = pathsOf(broker);
    return [source, upstream, description].some((path) => existsSync(join(root, path)));
  };
  return readdirSync(join(root, "specs")).filter(hasSpec).sort();
}

/** The brokers named on a command line, or all of them. */
export function chooseBrokers(root: string, names: readonly string[]): string[] {
  const known = listBrokers(root);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new SpecError(`specs/ has no broker "${unknown}". It has: ${known.join(", ")}`);
  return names.length > 0 ? [...names] : known;
}

/** The committed description; undefined before the first build. */
export function readDescription(root: string, broker: string): Document | undefined {
  const path = pathsOf(broker).description;
  return existsSync(join(root, path)) ? (readFile(root, path) as Document) : undefined;
}
