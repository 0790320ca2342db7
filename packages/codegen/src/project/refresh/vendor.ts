import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Document, SpecError } from "../../document/index.js";
import type { SpecDocument } from "../config.js";
import { findDocument, loadDocument, loadOptionsOf, pinOf, readDescription } from "../documents.js";
import { isUrl, type Obtained, obtain, pinFieldsOf } from "../obtain.js";
import { fromRoot } from "../paths.js";
import { commandFor, type Spec } from "../spec.js";
import { checkIsOfApi, placeDocuments } from "./identify.js";

export interface Gathered {
  /** Its entry in the config file, as that will be. */
  entry: SpecDocument;
  document: Document;
  /** The pinned copy to keep; absent for a file that the project writes itself. */
  bytes?: Uint8Array;
}

export interface GatherOptions {
  /** Files or URLs, in place of those that the config file names. */
  from?: readonly string[];
  /** Takes a document although it looks like another API's. */
  force?: boolean;
}

function needsFrom(spec: Spec, pins: readonly SpecDocument[]): SpecError {
  const pages = [...new Set(pins.flatMap(({ from, login }) => (login && from) || []))].join(" and ");
  const flags = pins.map(({ file }) => `--from <${file.split("/").at(-1)}>`).join(" ");
  const how = pages ? ` by browser, after logging in at ${pages}` : "";
  return new SpecError(`Save the documents of ${spec.name}${how}. Then: ${commandFor(spec, "refresh")} ${flags}`);
}

/** An address is the publisher's, and stays. A local file is only the latest copy, and gives way to the next. */
function originOf({ project }: Spec, { from }: SpecDocument, { source }: Obtained): string | undefined {
  if (from === undefined || isUrl(from)) return from;
  return isUrl(source) ? undefined : fromRoot(project.root, resolve(source));
}

/** Each of a spec's documents with its new pin. One that is neither given nor can be fetched is kept. */
export async function gatherDocuments(spec: Spec, { from = [], force }: GatherOptions): Promise<Gathered[]> {
  const pins = spec.documents.filter(({ sha256 }) => sha256 !== undefined);
  if (pins.length === 0 && from.length > 0) {
    throw new SpecError(
      `${spec.name} pins no document, so --from does not apply. Edit ${spec.documents[0]?.file} instead`,
    );
  }
  const origins = pins.flatMap(({ from: origin, login }) => (origin && !login ? origin : []));
  const sources = from.length > 0 ? from : origins.map((one) => (isUrl(one) ? one : resolve(spec.project.root, one)));
  if (sources.length === 0 && pins.length > 0) throw needsFrom(spec, pins);
  const given = await Promise.all(sources.map((source) => obtain(source, loadOptionsOf(spec))));
  if (!force) for (const one of given) checkIsOfApi(one, spec.name, readDescription(spec));

  const current = await Promise.all(
    spec.documents.map(
      (entry) => given.find(({ bytes }) => pinOf(bytes) === entry.sha256)?.document ?? loadDocument(spec, entry),
    ),
  );
  const placed = placeDocuments(
    given,
    current.filter((_, index) => spec.documents[index]?.sha256 !== undefined),
  );
  return spec.documents.map((entry, index) => {
    const [fresh, kept] = [placed[pins.indexOf(entry)], current[index]];
    if (fresh) return { ...fresh, entry: { ...entry, from: originOf(spec, entry, fresh), ...pinFieldsOf(fresh) } };
    const file = findDocument(spec, entry);
    if (!kept || !file) throw needsFrom(spec, pins);
    return { entry, document: kept, bytes: entry.sha256 === undefined ? undefined : readFileSync(file) };
  });
}
