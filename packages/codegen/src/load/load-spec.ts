import { pathToFileURL } from "node:url";
import { asList, type Document, isObject, SpecError, walkObjects } from "../document/index.js";
import { bundle } from "./bundle.js";
import { mergeDocuments } from "./merge.js";
import { readData } from "./read-data.js";
import type { LoadOptions } from "./sources.js";

function asDocument(data: unknown, file: string): Document {
  const version = isObject(data) ? (data.openapi ?? data.swagger) : undefined;
  if (version === undefined) {
    throw new SpecError(`${file} is not an OpenAPI or Swagger document: it has no "openapi" or "swagger" field`);
  }
  if (!/^(2(\.0)?|3(\.[01])?)(\.\d+.*)?$/.test(String(version).trim())) {
    throw new SpecError(`${file} has version ${String(version)}; Swagger 2.0 and OpenAPI 3.0 and 3.1 are supported`);
  }
  const { paths } = data as Document;
  if (paths !== undefined && paths !== null && !isObject(paths)) throw new SpecError(`${file}: "paths" is not a map`);
  return data as Document;
}

function refersToOtherFiles(document: Document): boolean {
  let found = false;
  walkObjects(document, ({ $ref }) => {
    found ||= typeof $ref === "string" && !$ref.startsWith("#");
  });
  return found;
}

/** Checks that the data at an address is a spec, and joins it with the files that it refers to. */
export async function completeSpec(data: unknown, name: string, url: URL, options: LoadOptions): Promise<Document> {
  const document = asDocument(data, name);
  return refersToOtherFiles(document) ? bundle(document, url, options) : document;
}

/** Reads a spec, with the files that it refers to, as one document. Several specs are merged in order. */
export async function loadSpec(files: string | readonly string[], options: LoadOptions = {}): Promise<Document> {
  const documents: Document[] = [];
  for (const file of asList(files as string | string[])) {
    documents.push(await completeSpec(await readData(file), file, pathToFileURL(file), options));
  }
  return mergeDocuments(documents);
}
