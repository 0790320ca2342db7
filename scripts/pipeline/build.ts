import { join } from "node:path";
import { type Document, SpecError } from "../../packages/codegen/src/document/index.js";
import { generateClient } from "../../packages/codegen/src/generate/index.js";
import { loadSpec } from "../../packages/codegen/src/load/index.js";
import { type Normalized, normalize } from "../../packages/codegen/src/normalize/index.js";
import { loadOverlays } from "../../packages/codegen/src/overlay/index.js";
import { pathsOf, readDescription } from "./brokers.js";
import { changedSinceLock, lockText, overlayNames } from "./lock.js";
import { findDocuments, readUpstream, type Upstream } from "./upstream.js";

export interface BuildOptions {
  /** The broker's documents, in place of those that upstream.json pins. */
  documents?: readonly string[];
  /** The pins of `documents`, for the lock. */
  upstream?: Upstream;
}

export interface Build extends Pick<Normalized, "document" | "changes"> {
  broker: string;
  /** Text by path from the repository's root. */
  files: Map<string, string>;
}

export function vendorCommand(broker: string): string {
  return `pnpm specs:refresh ${broker} --from <the broker's document>`;
}

/** The files that a description is made from; undefined where the broker's document is not at hand. */
export function findSources(root: string, broker: string): readonly string[] | undefined {
  return readUpstream(root, broker) ? findDocuments(root, broker) : [join(root, pathsOf(broker).source)];
}

/** Makes a broker's description. The broker's own sentences and examples stay out unless `prose` keeps them. */
export async function describeBroker(
  root: string,
  broker: string,
  { documents = findSources(root, broker), prose }: Pick<BuildOptions, "documents"> & { prose?: "keep" } = {},
): Promise<Normalized> {
  if (documents === undefined) {
    throw new SpecError(`The pinned document of ${broker} is not here. Vendor it: ${vendorCommand(broker)}`);
  }
  const isVendored = readUpstream(root, broker) !== undefined;
  return normalize(await loadSpec(documents), {
    overlay: await loadOverlays(overlayNames(root, broker).map((name) => join(root, pathsOf(broker).spec, name))),
    previous: isVendored ? readDescription(root, broker) : undefined,
    prose: prose ?? (isVendored ? "drop" : "keep"),
  });
}

/** A description and its client package. */
export function filesOf(broker: string, document: Document): Map<string, string> {
  const { description, client } = pathsOf(broker);
  const files = generateClient(document, { runtime: "package" });
  return new Map(
    Array.from(files, ([name, text]) => [name === "openapi.json" ? description : `${client}/${name}`, text]),
  );
}

/** Builds all of a broker's generated files in memory. */
export async function buildBroker(root: string, broker: string, options: BuildOptions = {}): Promise<Build> {
  const { document, changes } = await describeBroker(root, broker, options);
  const paths = pathsOf(broker);
  const files = filesOf(broker, document);
  const upstream = options.upstream ?? readUpstream(root, broker);
  files.set(paths.lock, lockText(root, broker, upstream, files.get(paths.description) as string));
  return { broker, document, changes, files };
}

/** Builds from the sources, or from the committed description where they are absent and nothing was edited. */
export async function rebuildBroker(root: string, broker: string): Promise<Build> {
  const documents = findSources(root, broker);
  if (documents) return buildBroker(root, broker, { documents });
  const changed = changedSinceLock(root, broker);
  const document = readDescription(root, broker);
  if (document && changed.length === 0) return { broker, document, changes: [], files: filesOf(broker, document) };
  throw new SpecError(
    `${changed.join(", ")} changed, and rebuilding needs the pinned document: ${vendorCommand(broker)}`,
  );
}
