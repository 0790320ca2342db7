import { readFileSync, statSync } from "node:fs";
import { parseJson } from "@brokerline/runtime";
import { SpecError } from "../../document/index.js";
import { decodeText } from "../../load/index.js";

const MAX_MEBIBYTES = 128;

export interface Located {
  source: string;
  value: unknown;
}

/** The JSON value of a file, or one for each line. Its errors, unlike a parser's, quote nothing from the file. */
export function readValues(file: string): Located[] {
  const text = decodeText(readBytes(file), file);
  const whole = tryParse(text, file);
  if (whole) return [whole];
  const lines = text.split(/\r\n|[\r\n]/).map((line, index) => ({ line, source: `${file}:${index + 1}` }));
  const filled = lines.filter(({ line }) => line.trim() !== "");
  if (filled.length === 0) throw new SpecError(`${file} is empty`);
  return filled.map(({ line, source }, index) => {
    const parsed = tryParse(line, source);
    if (parsed) return parsed;
    throw new SpecError(index === 0 ? `${file} is neither JSON nor one JSON value a line` : `${source} is not JSON`);
  });
}

function readBytes(file: string): Uint8Array {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new SpecError(`${file} does not exist`);
  if (!stats.isFile()) throw new SpecError(`${file} is not a file`);
  if (stats.size > MAX_MEBIBYTES * 2 ** 20) throw new SpecError(`${file} is larger than ${MAX_MEBIBYTES} MiB`);
  return readFileSync(file);
}

function tryParse(text: string, source: string): Located | undefined {
  try {
    return { source, value: parseJson(text) };
  } catch {
    return undefined;
  }
}
