import { readFileSync } from "node:fs";
import { parseJson } from "@brokerline/runtime";
import { childPointer, isEqual, pointerKeys, valueAt } from "../../packages/codegen/src/document/index.js";
import { decodeText } from "../../packages/codegen/src/load/index.js";
import type { Entry } from "./manifest.js";

export interface Located {
  /** The file, then `:line` and `#pointer` where they apply. */
  where: string;
  value: unknown;
}

/** A file's values: one for JSON, one a line for NDJSON, and its text for anything else. */
export function readValues(file: string, name: string): Located[] {
  const text = decodeText(readFileSync(file), name);
  if (name.endsWith(".json")) return [{ where: name, value: parseJson(text) }];
  if (!name.endsWith(".ndjson")) return [{ where: name, value: text }];
  return text
    .split("\n")
    .flatMap((line, index) => (line.trim() ? { where: `${name}:${index + 1}`, value: parseJson(line) } : []));
}

function follow(value: unknown, keys: readonly string[], pointer: string): [pointer: string, value: unknown][] {
  const [key, ...rest] = keys;
  if (key === undefined || value === undefined) return value === undefined ? [] : [[pointer, value]];
  const names = key === "*" && typeof value === "object" ? Object.keys(value ?? {}) : [key];
  return names.flatMap((name) => follow(valueAt(value, childPointer("", name)), rest, childPointer(pointer, name)));
}

/** The parts of a value that an entry picks. `where` may speak of the part or of the whole. */
export function select({ where, value }: Located, entry: Entry): Located[] {
  const conditions = Object.entries(entry.where ?? {});
  const holds = (part: unknown): boolean =>
    conditions.every(([pointer, wanted]) => {
      const own = valueAt(part, pointer);
      return isEqual(own === undefined ? valueAt(value, pointer) : own, wanted);
    });
  return follow(value, pointerKeys(entry.pointer ?? ""), "")
    .filter(([, part]) => holds(part))
    .map(([pointer, part]) => ({ where: pointer ? `${where}#${pointer}` : where, value: part }));
}
