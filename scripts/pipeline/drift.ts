import { existsSync } from "node:fs";
import { join } from "node:path";
import { SpecError } from "../../packages/codegen/src/document/index.js";
import { pathsOf, readDescription } from "./brokers.js";
import { buildBroker, filesOf, findSources, vendorCommand } from "./build.js";
import { changedSinceLock } from "./lock.js";
import { matchesPin, readUpstream, vendoredPath } from "./upstream.js";
import { pendingWrites } from "./write.js";

export interface Finding {
  path: string;
  problem: string;
  /** The command that mends it. */
  mend: string;
}

export interface Drift {
  broker: string;
  /** Whether the description was made again, and not only checked by its hashes. */
  rebuilt: boolean;
  findings: Finding[];
}

function unpinnedDocuments(root: string, broker: string): Finding[] {
  return (readUpstream(root, broker)?.documents ?? []).flatMap((document) => {
    const path = vendoredPath(broker, document);
    if (!existsSync(join(root, path)) || matchesPin(join(root, path), document)) return [];
    return { path, problem: "is not the document that upstream.json pins", mend: vendorCommand(broker) };
  });
}

function staleFiles(root: string, broker: string, files: Map<string, string>, mend: string): Finding[] {
  return Array.from(pendingWrites(root, { broker, files }), ([path, text]) => {
    if (text === null) return { path, problem: "is not a generated file", mend };
    return {
      path,
      problem: existsSync(join(root, path)) ? "differs from what the pipeline makes" : "is missing",
      mend,
    };
  });
}

async function expectedFiles(
  root: string,
  broker: string,
  documents?: readonly string[],
): Promise<Map<string, string>> {
  if (documents) return (await buildBroker(root, broker, { documents })).files;
  const description = readDescription(root, broker);
  if (description === undefined) throw new SpecError(`${pathsOf(broker).description} is missing`);
  return filesOf(broker, description);
}

/** Compares what is in the checkout with what the pipeline makes. Writes nothing. */
export async function findDrift(root: string, broker: string): Promise<Drift> {
  const documents = findSources(root, broker);
  const changed = changedSinceLock(root, broker);
  const mend = documents || changed.length === 0 ? `pnpm generate:all ${broker}` : vendorCommand(broker);
  const findings = [
    ...unpinnedDocuments(root, broker),
    ...changed.map((path) => ({ path, problem: "has changed since the description was built", mend })),
  ];
  try {
    const stale = staleFiles(root, broker, await expectedFiles(root, broker, documents), mend);
    findings.push(...stale.filter(({ path }) => !changed.includes(path)));
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    findings.push({ path: pathsOf(broker).spec, problem: `cannot be built: ${error.message}`, mend });
  }
  return { broker, rebuilt: documents !== undefined, findings };
}

export function formatDrift({ broker, rebuilt, findings }: Drift): string {
  if (findings.length === 0) {
    return `${broker}: up to date${rebuilt ? "" : " (its document is not here, so the description was checked by hash)"}`;
  }
  const commands = new Set(findings.map((finding) => finding.mend));
  return [
    `${broker}: drifted`,
    ...findings.map(({ path, problem }) => `  ${path} ${problem}`),
    ...Array.from(commands, (command) => `  To mend, run: ${command}`),
  ].join("\n");
}
