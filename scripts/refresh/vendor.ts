import { join } from "node:path";
import { type Document, SpecError } from "../../packages/codegen/src/document/index.js";
import {
  findDocuments,
  matchesPin,
  sha256,
  type Upstream,
  type UpstreamDocument,
  vendoredPath,
} from "../pipeline/upstream.js";
import { checkIsOfBroker, placeDocuments } from "./identify.js";
import { type Obtained, obtain } from "./obtain.js";

export interface Vendored {
  pin: UpstreamDocument;
  bytes: Uint8Array;
}

interface Request {
  root: string;
  broker: string;
  upstream: Upstream;
  description: Document | undefined;
  from: readonly string[];
}

/** A document and its new pin for each entry of upstream.json. One that is neither given nor downloadable is kept. */
export async function gatherDocuments(request: Request): Promise<Vendored[]> {
  const { broker, upstream, description, from } = request;
  const sources = from.length > 0 ? from : upstream.documents.flatMap(({ url, login }) => (url && !login ? url : []));
  if (sources.length === 0) throw needsFrom(broker, upstream.documents);
  const given = await Promise.all(sources.map(obtain));
  for (const one of given) checkIsOfBroker(one, broker, description);
  const pinned = await pinnedCopies(request, given);
  const placed = placeDocuments(
    given,
    pinned.map((copy) => copy?.document),
  );
  return upstream.documents.map((pin, index) => {
    const chosen = placed[index] ?? pinned[index];
    if (!chosen) throw needsFrom(broker, upstream.documents);
    const version = String(chosen.document.info?.version ?? "unknown");
    return { bytes: chosen.bytes, pin: { ...pin, version, sha256: sha256(chosen.bytes) } };
  });
}

function pinnedCopies({ root, broker, upstream }: Request, given: Obtained[]): Promise<(Obtained | undefined)[]> {
  const found = findDocuments(root, broker);
  const copyOf = async (pin: UpstreamDocument, index: number): Promise<Obtained | undefined> => {
    const file = found?.[index] ?? join(root, vendoredPath(broker, pin));
    const same = given.find(({ bytes }) => sha256(bytes) === pin.sha256);
    return same ?? (matchesPin(file, pin) ? obtain(file) : undefined);
  };
  return Promise.all(upstream.documents.map(copyOf));
}

function needsFrom(broker: string, documents: UpstreamDocument[]): SpecError {
  const pages = [...new Set(documents.flatMap(({ url }) => url ?? []))].join(" and ");
  const flags = documents.map(({ file }) => `--from <${file}>`).join(" ");
  const where = pages ? `, after logging in at ${pages}` : "";
  return new SpecError(
    `Save the documents of ${broker} by browser${where}. Then: pnpm specs:refresh ${broker} ${flags}`,
  );
}
