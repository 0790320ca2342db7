import { readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { isObject, SpecError } from "../document/index.js";
import { decodeText, parseData } from "../load/index.js";

export function readText(root: string, path: string): string {
  return decodeText(readFileSync(join(root, path)), path);
}

export function validated<T>(data: unknown, name: string, schema: z.ZodType<T>): T {
  const result = schema.safeParse(data);
  if (!result.success) throw new SpecError(`${name} is not valid:\n${z.prettifyError(result.error)}`);
  return result.data;
}

/** Reads one of the pipeline's own JSON or YAML files, all of which are at version 1. */
export function readStored<T>(root: string, path: string, schema: z.ZodType<T>): T {
  const data = parseData(readText(root, path), path);
  if (isObject(data) && data.version !== 1) {
    throw new SpecError(`${path} has version ${String(data.version)}, and only version 1 is known`);
  }
  return validated(data, path, schema);
}
