import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_NAME, loadProject } from "../../packages/codegen/src/project/config.js";
import { findDocument } from "../../packages/codegen/src/project/documents.js";
import { specOf } from "../../packages/codegen/src/project/spec.js";
import { PROJECT, ROOT } from "./workspace.js";

const IBKR = specOf(loadProject(join(ROOT, CONFIG_NAME)), "ibkr");

export const DESCRIPTION = join(ROOT, IBKR.description);

/** IBKR's own document with our overlays. It is not in the repository, so our description may have to stand in. */
export function ibkrSpec(): { spec: string; overlays: string[]; note?: string } {
  const [spec] = IBKR.documents.map((document) => findDocument(IBKR, document));
  if (!spec) return { spec: DESCRIPTION, overlays: [], note: "IBKR's document is not here, so ours stood in." };
  return { spec, overlays: IBKR.overlays.map((path) => join(ROOT, path)) };
}

/** A copy of `spec` that openapi-typescript takes: it refuses IBKR's document, which gives two operations one id. */
export function withUniqueIds(spec: string): string {
  const counts = new Map<string, number>();
  const text = readFileSync(spec, "utf8").replace(/"operationId": ?"[^"]+/g, (id) => {
    const earlier = counts.get(id) ?? 0;
    counts.set(id, earlier + 1);
    return earlier > 0 ? `${id}${earlier + 1}` : id;
  });
  const file = join(PROJECT, "stock-spec.json");
  writeFileSync(file, text);
  return file;
}
