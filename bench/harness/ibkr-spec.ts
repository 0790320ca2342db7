import { join } from "node:path";
import { pathsOf } from "../../scripts/pipeline/brokers.js";
import { overlayNames } from "../../scripts/pipeline/lock.js";
import { findDocuments } from "../../scripts/pipeline/upstream.js";
import { ROOT } from "./workspace.js";

export const DESCRIPTION = join(ROOT, pathsOf("ibkr").description);

/** IBKR's own document with our overlays. It is not in the repository, so our description may have to stand in. */
export function ibkrSpec(): { spec: string; overlays: string[]; note?: string } {
  const [spec] = findDocuments(ROOT, "ibkr") ?? [];
  if (!spec) return { spec: DESCRIPTION, overlays: [], note: "IBKR's document is not here, so ours stood in." };
  return { spec, overlays: overlayNames(ROOT, "ibkr").map((name) => join(ROOT, pathsOf("ibkr").spec, name)) };
}
