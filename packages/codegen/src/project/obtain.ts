import { readFileSync, statSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Document, isObject, operationsOf, SpecError, serialize } from "../document/index.js";
import { completeSpec, decodeText, type LoadOptions, parseData } from "../load/index.js";
import { pinOf } from "./documents.js";
import { type DownloadLimits, displayUrl, download } from "./download.js";

const LIMITS: DownloadLimits = { bytes: 32 * 2 ** 20, milliseconds: 120_000 };

/** A document as it arrived, or joined with the files that it refers to. */
export interface Obtained {
  /** A URL or a path. */
  source: string;
  /** The source for messages, without credentials. */
  name: string;
  bytes: Uint8Array;
  isJson: boolean;
  document: Document;
}

export function isUrl(source: string): boolean {
  return /^https?:\/\//i.test(source);
}

export function pinFieldsOf({ document, bytes }: Obtained): { version: string; sha256: string } {
  return { version: String(document.info?.version ?? "unknown"), sha256: pinOf(bytes) };
}

/** Reads a file or downloads a URL, and makes sure that it is a whole API description. */
export async function obtain(given: string, options: LoadOptions): Promise<Obtained> {
  const source = given.startsWith("file:") ? fileURLToPath(given) : given;
  if (isUrl(source) && !URL.canParse(source)) throw new SpecError("The document's URL is not valid");
  const url = isUrl(source) ? new URL(source) : pathToFileURL(source);
  const name = isUrl(source) ? displayUrl(url) : source;
  const bytes = isUrl(source) ? await download(url, LIMITS) : readFile(source);
  const text = decodeText(bytes, name);
  const alone = parseDocument(text, name);
  const document = await completeSpec(alone, name, url, options);
  if (operationsOf(document).length === 0 && !Object.values(document.paths ?? {}).some((item) => item?.$ref))
    throw new SpecError(`${name} has no operations`);
  if (document === alone) return { source, name, document, bytes, isJson: text.trimStart().startsWith("{") };
  return { source, name, document, bytes: Buffer.from(serialize(document)), isJson: true };
}

function readFile(file: string): Uint8Array {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new SpecError(`${file} is not a file or an HTTP URL`);
  if (stats.size > LIMITS.bytes) throw new SpecError(`${file} is larger than the limit of ${LIMITS.bytes} bytes`);
  return readFileSync(file);
}

function parseDocument(text: string, name: string): Document {
  if (text.trimStart().startsWith("<")) {
    throw new SpecError(
      `${name} is an HTML page, probably a log-in page. Save the document by browser and pass that file`,
    );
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
  return data;
}
