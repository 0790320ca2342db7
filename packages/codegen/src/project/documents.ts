import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Document, SpecError } from "../document/index.js";
import { sha256 } from "../generate/banner.js";
import { type LoadOptions, loadSpec, parseData, readData } from "../load/index.js";
import type { SpecDocument } from "./config.js";
import type { Spec } from "./spec.js";
import { readText } from "./stored.js";

/** Git may check a file out with other line ends than it was pinned with, so the pin is of its bytes with LF. */
export function pinOf(bytes: Uint8Array): string {
  return sha256(Buffer.from(Buffer.from(bytes).toString("latin1").replaceAll("\r\n", "\n"), "latin1"));
}

export function matchesPin(file: string, document: SpecDocument): boolean {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
  const bytes = readFileSync(file);
  return sha256(bytes) === document.sha256 || pinOf(bytes) === document.sha256;
}

export function isPinned(spec: Spec): boolean {
  return spec.documents.some((document) => document.sha256 !== undefined);
}

function filesToLookAt({ project, lookIn = [] }: Spec): string[] {
  return lookIn.flatMap((given) => {
    const variable = /^\$(\w+)/.exec(given)?.[1];
    const start = variable === undefined ? "" : process.env[variable];
    if (start === undefined) return [];
    const folder = resolve(project.root, start + given.replace(/^\$\w+/, ""));
    return existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
  });
}

/** Where a document is: a pinned one in its place or, by its hash, in a folder of `lookIn`. */
export function findDocument(spec: Spec, document: SpecDocument): string | undefined {
  const place = join(spec.project.root, document.file);
  if (document.sha256 === undefined || matchesPin(place, document)) return place;
  return filesToLookAt(spec).find((file) => matchesPin(file, document));
}

export function loadOptionsOf({ project, allowNetwork, root }: Spec): LoadOptions {
  return { allowNetwork, root: root && resolve(project.root, root) };
}

/** A pinned copy is whole, so its references are not followed: the hash covers all that goes into the client. */
export async function loadDocument(spec: Spec, document: SpecDocument): Promise<Document | undefined> {
  const file = findDocument(spec, document);
  if (file === undefined) return undefined;
  return document.sha256 === undefined ? loadSpec(file, loadOptionsOf(spec)) : ((await readData(file)) as Document);
}

/** All of a spec's documents; undefined where a pinned one is not at hand. */
export async function loadDocuments(spec: Spec): Promise<Document[] | undefined> {
  const documents = await Promise.all(spec.documents.map((document) => loadDocument(spec, document)));
  return documents.every((document) => document !== undefined) ? documents : undefined;
}

/** The description of the last build; undefined before the first. */
export function readDescription({ project: { root }, description }: Spec): Document | undefined {
  if (!existsSync(join(root, description))) return undefined;
  try {
    return parseData(readText(root, description), description) as Document;
  } catch (cause) {
    if (!(cause instanceof SpecError)) throw cause;
    throw new SpecError(`${cause.message}\nIt holds the operations' released ids. Restore it, or delete it.`, {
      cause,
    });
  }
}
