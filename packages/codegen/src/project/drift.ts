import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { SpecError } from "../document/index.js";
import { type Build, buildSpec, clientOf, pinCommand } from "./build.js";
import { findDocument, loadOptionsOf, matchesPin, pinOf, readDescription } from "./documents.js";
import { changedSinceLock } from "./lock.js";
import { isUrl, obtain } from "./obtain.js";
import { commandFor, type Spec } from "./spec.js";
import { pendingWrites } from "./write.js";

export interface Finding {
  path: string;
  problem: string;
  /** The command that mends it. */
  mend: string;
}

export interface Drift {
  name: string;
  /** Whether the description was made again, and not only checked by its hashes. */
  rebuilt: boolean;
  findings: Finding[];
}

/** A pinned copy must match its pin, and so must the local file that it was taken from. */
async function unpinnedDocuments(spec: Spec): Promise<Finding[]> {
  const { root, file: config } = spec.project;
  const findings: Finding[] = [];
  for (const document of spec.documents.filter(({ sha256 }) => sha256 !== undefined)) {
    const { file, from } = document;
    if (existsSync(join(root, file)) && !matchesPin(join(root, file), document)) {
      findings.push({ path: file, problem: `is not the document that ${config} pins`, mend: pinCommand(spec) });
    }
    if (from === undefined || isUrl(from) || !existsSync(resolve(root, from))) continue;
    const original = await obtain(resolve(root, from), loadOptionsOf(spec)).catch(() => undefined);
    if (original && pinOf(original.bytes) === document.sha256) continue;
    findings.push({ path: from, problem: "has changed since it was pinned", mend: commandFor(spec, "refresh") });
  }
  return findings;
}

function staleFiles(build: Build, mend: string): Finding[] {
  return Array.from(pendingWrites(build), ([path, text]) => {
    if (text === null) return { path, problem: "is not a generated file", mend };
    const isThere = existsSync(join(build.spec.project.root, path));
    return { path, problem: isThere ? "differs from what the pipeline makes" : "is missing", mend };
  });
}

function lastClient(spec: Spec): Build {
  const document = readDescription(spec);
  if (document === undefined) throw new SpecError(`${spec.description} is missing`);
  return clientOf(spec, { document, changes: [] });
}

/** Compares the project's files with what the pipeline makes. Writes nothing, and downloads no pinned document. */
export async function findDrift(spec: Spec): Promise<Drift> {
  const rebuilt = spec.documents.every((document) => findDocument(spec, document) !== undefined);
  const changed = changedSinceLock(spec);
  const mend = rebuilt || changed.length === 0 ? commandFor(spec, "rebuild") : pinCommand(spec);
  const findings = [
    ...(await unpinnedDocuments(spec)),
    ...changed.map((path) => ({ path, problem: "has changed since the description was built", mend })),
  ];
  try {
    const stale = staleFiles(rebuilt ? await buildSpec(spec) : lastClient(spec), mend);
    findings.push(...stale.filter(({ path }) => !changed.includes(path)));
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    findings.push({ path: spec.out, problem: `cannot be built: ${error.message}`, mend });
  }
  return { name: spec.name, rebuilt, findings };
}

export function formatDrift({ name, rebuilt, findings }: Drift): string {
  if (findings.length === 0) {
    return `${name}: up to date${rebuilt ? "" : " (its document is not here, so the description was checked by hash)"}`;
  }
  const commands = new Set(findings.map((finding) => finding.mend));
  return [
    `${name}: drifted`,
    ...findings.map(({ path, problem }) => `  ${path} ${problem}`),
    ...Array.from(commands, (command) => `  To mend, run: ${command}`),
  ].join("\n");
}
