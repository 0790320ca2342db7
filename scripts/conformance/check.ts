import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Document, SpecError } from "../../packages/codegen/src/document/index.js";
import { mergeDocuments } from "../../packages/codegen/src/load/index.js";
import { normalize } from "../../packages/codegen/src/normalize/index.js";
import { isPinned, loadDocuments, readDescription } from "../../packages/codegen/src/project/documents.js";
import type { Spec } from "../../packages/codegen/src/project/spec.js";
import {
  checkForeignExamples,
  loadClient,
  type Outcome,
  RoundTrip,
} from "../../packages/codegen/src/round-trip/index.js";
import { type Manifest, readManifest } from "./manifest.js";
import type { Report } from "./report.js";
import { checkSamples } from "./samples.js";

/** The broker's document with its own examples still in it, and with our operation ids. */
export async function publishedDocument(spec: Spec, folder: string): Promise<Document | undefined> {
  if (!isPinned(spec)) return undefined;
  const place = join(folder, spec.name, "spec");
  const documents = await loadDocuments({ ...spec, lookIn: [place] });
  if (documents === undefined) throw new SpecError(`${place} lacks the document that ${spec.project.file} pins`);
  return normalize(mergeDocuments(documents), { previous: readDescription(spec), prose: "keep" }).document;
}

/** Leaves out the failures that the manifest calls corrupt. A listed example that does not fail is a mistake. */
function excuseCorrupt(outcomes: Outcome[], { corruptExamples }: Manifest): Outcome[] {
  const reasons = new Map(corruptExamples.map(({ pointer, reason }) => [pointer, reason]));
  const excused = outcomes.map((outcome) => {
    const reason = reasons.get(outcome.where);
    if (reason === undefined || (outcome.problem ?? outcome.leftOut) === undefined) return outcome;
    reasons.delete(outcome.where);
    return { where: outcome.where, leftOut: reason };
  });
  return [
    ...excused,
    ...Array.from(reasons.keys(), (where) => ({ where, problem: "is listed as corrupt, but does not fail" })),
  ];
}

/** Sends a broker's own examples and samples, read from `<folder>/<broker>`, through the committed client. */
export async function checkBroker(spec: Spec, folder: string): Promise<Report> {
  const [broker, root] = [spec.name, spec.project.root];
  const description = readDescription(spec);
  if (description === undefined) throw new SpecError(`${broker} has no description yet: run pnpm generate`);
  const samples = join(folder, broker, "samples");
  if (!existsSync(samples)) throw new SpecError(`${samples} does not exist`);
  const manifest = readManifest(root, broker);
  const trip = new RoundTrip(description, await loadClient(join(root, spec.out)));
  const published = await publishedDocument(spec, folder);
  return {
    broker,
    examples: excuseCorrupt(published ? await checkForeignExamples(published, trip) : [], manifest),
    samples: await checkSamples(root, samples, manifest, trip),
  };
}
