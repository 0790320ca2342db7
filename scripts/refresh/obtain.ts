import { readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Document, isObject, operationsOf, SpecError } from "../../packages/codegen/src/document/index.js";
import { decodeText, parseData } from "../../packages/codegen/src/load/index.js";
import { type DownloadLimits, displayUrl, download } from "./download.js";

const LIMITS: DownloadLimits = { bytes: 32 * 2 ** 20, milliseconds: 120_000 };

/** A broker's document as it arrived. */
export interface Obtained {
  name: string;
  bytes: Uint8Array;
  document: Document;
}

/** Reads a file or downloads a URL, and makes sure that it is a whole API description. */
export async function obtain(source: string): Promise<Obtained> {
  const url = /^https?:\/\//i.test(source) ? new URL(source) : undefined;
  const name = url ? displayUrl(url) : source;
  const bytes = url
    ? await download(url, LIMITS)
    : readFile(source.startsWith("file:") ? fileURLToPath(source) : source);
  return { name, bytes, document: parseDocument(decodeText(bytes, name), name) };
}

function readFile(file: string): Uint8Array {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new SpecError(`${file} is not a file or an HTTP URL`);
  if (stats.size > LIMITS.bytes) throw new SpecError(`${file} is larger than the limit of ${LIMITS.bytes} bytes`);
  return readFileSync(file);
}

function parseDocument(text: string, name: string): Document {
  if (text.trimStart().startsWith("<")) {
    throw new SpecError(`${name} is an HTML page, probably a log-in page. Save the document by browser and use --from`);
  }
  let data: unknown;
  try {
    data = parseData(text, name);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    throw new SpecError(`${error.message}\nThe document is broken, or was cut off.`);
  }
  if (!isObject(data) || (data.openapi ?? data.swagger) === undefined) {
    throw new SpecError(`${name} is not an OpenAPI or Swagger document`);
  }
  if (operationsOf(data).length === 0) throw new SpecError(`${name} has no operations`);
  return data;
}
