import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { z } from "zod";
import { sha256 } from "../../packages/codegen/src/generate/banner.js";
import { pathsOf } from "./brokers.js";
import { readStored } from "./stored.js";

export { sha256 };

const UPSTREAM = z.strictObject({
  version: z.literal(1),
  documents: z
    .array(
      z.strictObject({
        file: z.string().regex(/^\w[\w.-]*$/, "Must be a plain file name"),
        url: z.url().optional(),
        login: z.boolean().optional(),
        version: z.string(),
        sha256: z.string().regex(/^[\da-f]{64}$/),
      }),
    )
    .min(1),
});

/** specs/<broker>/upstream.json: the broker's own documents, pinned by hash. */
export type Upstream = z.infer<typeof UPSTREAM>;
export type UpstreamDocument = Upstream["documents"][number];

/** Undefined for a broker that we describe ourselves. */
export function readUpstream(root: string, broker: string): Upstream | undefined {
  const path = pathsOf(broker).upstream;
  return existsSync(join(root, path)) ? readStored(root, path, UPSTREAM) : undefined;
}

/** The folder of reference material that holds a folder for each broker. */
export function sharedBrokers(root: string): string {
  return resolve(root, process.env.BROKERLINE_SHARED ?? "../shared", "brokers");
}

export function vendoredPath(broker: string, document: UpstreamDocument): string {
  return `${pathsOf(broker).spec}/upstream/${document.file}`;
}

export function matchesPin(file: string, document: UpstreamDocument): boolean {
  return existsSync(file) && sha256(readFileSync(file)) === document.sha256;
}

/** The files that have the pinned hashes, vendored or in `<brokers>/<broker>/spec`; undefined unless all are found. */
export function findDocuments(root: string, broker: string, brokers = sharedBrokers(root)): string[] | undefined {
  const folder = join(brokers, broker, "spec");
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  const shared = entries.filter((entry) => !entry.isDirectory()).map((entry) => join(folder, entry.name));
  const found = readUpstream(root, broker)?.documents.map((document) =>
    [join(root, vendoredPath(broker, document)), ...shared].find((file) => matchesPin(file, document)),
  );
  return found?.every((file) => file !== undefined) ? found : undefined;
}
