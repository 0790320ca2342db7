import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

export const FACADE = "packages/brokerline/src/brokers";
export const SIMULATOR = "packages/simulator/src/brokers";

export const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
export const pascalCase = (name: string): string => camelCase(`-${name}`);

/** The brokers of the repository: the folders that have a definition. */
export function brokerNames(root: string): string[] {
  return readdirSync(join(root, FACADE))
    .filter((name) => existsSync(join(root, FACADE, name, "definition.ts")))
    .sort();
}

/** Users see the order of a list, so those that it has keep their places, and new ones go at its end. */
export function inOrderOf(listed: readonly string[], names: readonly string[]): string[] {
  return [...new Set([...listed.filter((name) => names.includes(name)), ...names])];
}
