import { readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { isObject, SpecError } from "../../packages/codegen/src/document/index.js";
import { decodeText, parseData } from "../../packages/codegen/src/load/index.js";

export function readFile(root: string, path: string): unknown {
  return parseData(decodeText(readFileSync(join(root, path)), path), path);
}

/** Reads one of the pipeline's own JSON or YAML files, all of which are at version 1. */
export function readStored<T>(root: string, path: string, schema: z.ZodType<T>): T {
  const data = readFile(root, path);
  if (isObject(data) && data.version !== 1) {
    throw new SpecError(`${path} has version ${String(data.version)}, and only version 1 is known`);
  }
  const result = schema.safeParse(data);
  if (!result.success) throw new SpecError(`${path} is not valid:\n${z.prettifyError(result.error)}`);
  return result.data;
}
