import type { Document } from "../document/index.js";
import type { Finding, SpecChange } from "./change.js";
import { pairEntries } from "./pair.js";
import type { SchemaComparer } from "./schema/comparer.js";

/** Compares socket frames: one that the client sends is judged as a request, one that it receives as a response. */
export function compareMessages(before: Document, after: Document, schemas: SchemaComparer): SpecChange[] {
  const { removed, added, kept } = pairEntries(before["x-messages"], after["x-messages"]);
  const about = (name: string, finding: Finding): SpecChange => ({ subject: `message ${name}`, ...finding });
  return [
    ...removed.map(([name]) => about(name, { kind: "message-removed", breaking: true, message: "message removed" })),
    ...added.map(([name]) => about(name, { kind: "message-added", breaking: false, message: "message added" })),
    ...kept.flatMap(([[name, old], [, now]]) => {
      if (old.direction !== now.direction) {
        const message = `direction changed from ${old.direction} to ${now.direction}`;
        return about(name, { kind: "mark", breaking: true, message });
      }
      const direction = now.direction === "send" ? "request" : "response";
      return schemas.compare(old.schema, now.schema, direction, "").map((finding) => about(name, finding));
    }),
  ];
}
