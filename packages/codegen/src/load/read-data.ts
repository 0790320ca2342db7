import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { SpecError } from "../document/index.js";
import { LIMITS, mebibytes } from "../document/limits.js";
import { decodeText } from "./decode.js";
import { parseJsonText } from "./parse-json.js";
import { parseYamlText } from "./parse-yaml.js";

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export function tooLarge(name: string): SpecError {
  return new SpecError(`${name} is past the size limit of ${mebibytes(LIMITS.bytes)}`);
}

/** Gathers a stream, and stops at the size limit: pipes and downloads do not state their size. */
export async function collectBytes(chunks: AsyncIterable<Uint8Array>, name: string): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > LIMITS.bytes) throw tooLarge(name);
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

export async function readBytes(file: string): Promise<Uint8Array> {
  try {
    if ((await stat(file)).size > LIMITS.bytes) throw tooLarge(file);
    return await collectBytes(createReadStream(file, { highWaterMark: 2 ** 20 }), file);
  } catch (cause) {
    if (cause instanceof SpecError) throw cause;
    const { code = "", message } = cause as NodeJS.ErrnoException;
    throw new SpecError(`Cannot read ${file}: ${FILE_PROBLEMS[code] ?? message}`, { cause });
  }
}

/** Plain data from JSON or YAML text. Integers beyond 2^53 are `bigint`; errors start with `name:line`. */
export function parseData(text: string, name: string): unknown {
  const first = /\S/.exec(text)?.[0];
  if (first === undefined) throw new SpecError(`${name} is empty`);
  if (first === "<") throw new SpecError(`${name}:1: this is HTML or XML (a log-in page?), not JSON or YAML`);
  if (first === "`") throw new SpecError(`${name}:1: this starts with a Markdown code fence. Remove the fence.`);
  const isYamlFile = /\.ya?ml$/i.test(name);
  if (first !== "{" && first !== "[" && !/^\s*\/[/*]/.test(text)) return parseYamlText(text, name);
  try {
    return parseJsonText(text, name);
  } catch (error) {
    if (isYamlFile) return parseYamlText(text, name);
    throw error;
  }
}

/** Reads a JSON or YAML file as people really save it, within the loader's limits. */
export async function readData(file: string): Promise<unknown> {
  return parseData(decodeText(await readBytes(file), file), file);
}
