import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { diffSpecs } from "../../packages/codegen/src/diff/index.js";
import { isEqual, operationsOf, SpecError, serialize } from "../../packages/codegen/src/document/index.js";
import { chooseBrokers, pathsOf, readDescription } from "../pipeline/brokers.js";
import { type Build, buildBroker } from "../pipeline/build.js";
import { readUpstream, sha256, type Upstream, vendoredPath } from "../pipeline/upstream.js";
import { pendingWrites } from "../pipeline/write.js";
import { changesetText, type Release, releaseOf } from "./changeset.js";
import { effectiveWrites, type Writes } from "./transaction.js";
import { gatherDocuments, type Vendored } from "./vendor.js";

/** All that a refresh would do. */
export interface Refresh {
  broker: string;
  version: string;
  operations: number;
  /** Absent when the client package stays as it is. */
  release: Release | undefined;
  writes: Writes;
}

/** Works a refresh out without touching the checkout. */
export async function planRefresh(root: string, broker: string, from: readonly string[]): Promise<Refresh> {
  chooseBrokers(root, [broker]);
  const paths = pathsOf(broker);
  const description = readDescription(root, broker);
  const upstream = readUpstream(root, broker);
  if (!upstream && from.length > 0) {
    throw new SpecError(`${broker} publishes no document, so --from does not apply. Edit ${paths.source} instead`);
  }
  const vendored = upstream && (await gatherDocuments({ root, broker, upstream, description, from }));
  const { build, sources } = vendored
    ? await buildVendored(root, broker, vendored)
    : { build: await buildBroker(root, broker), sources: new Map() };
  const writes = new Map([...effectiveWrites(root, sources), ...pendingWrites(root, build)]);
  const { document } = build;
  const before = description ?? {};
  const isNew = [...writes.keys()].some((path) => path === paths.description || path.startsWith(`${paths.client}/`));
  const release = isNew ? releaseOf(before, document, diffSpecs(before, document)) : undefined;
  if (release) {
    // Named for the step from old to new, so that it cannot replace the changeset of an earlier refresh.
    const name = `${broker}-spec-${sha256(serialize([before, document])).slice(0, 8)}`;
    writes.set(`.changeset/${name}.md`, changesetText(broker, release));
  }
  const version = document.info?.version ?? "unknown";
  return { broker, version, operations: operationsOf(document).length, release, writes };
}

async function buildVendored(
  root: string,
  broker: string,
  vendored: Vendored[],
): Promise<{ build: Build; sources: Writes }> {
  const upstream: Upstream = { version: 1, documents: vendored.map(({ pin }) => pin) };
  const sources = new Map<string, string | Uint8Array>(
    vendored.map(({ pin, bytes }) => [vendoredPath(broker, pin), bytes]),
  );
  if (!isEqual(upstream, readUpstream(root, broker))) sources.set(pathsOf(broker).upstream, serialize(upstream));
  // In a folder of their own, a document's references lead to no other file of this machine.
  const folder = mkdtempSync(join(tmpdir(), "brokerline-refresh-"));
  try {
    for (const { pin, bytes } of vendored) writeFileSync(join(folder, pin.file), bytes);
    const documents = vendored.map(({ pin }) => join(folder, pin.file));
    return { build: await buildBroker(root, broker, { documents, upstream }), sources };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
