import { type Document, isObject, type JsonObject, objectEntries, type Schema } from "../document/index.js";
import { partsOf } from "../normalize/named-schemas.js";
import { brokenLimits } from "../normalize/widen/limits.js";
import { membersOf, missingKeys } from "../normalize/widen/members.js";

/** 2 where a frame bears a message's tags, 1 where that has none but the frame has its required keys, else 0. */
function evidence(document: Document, schema: Schema, frame: JsonObject): number {
  const parts = partsOf(document, schema);
  const tags = parts
    .flatMap((part) => membersOf(part, frame))
    .filter((member) => member.schema.const !== undefined || member.schema.pattern !== undefined);
  if (tags.length > 0) return tags.every((tag) => brokenLimits(tag.schema, tag.value).length === 0) ? 2 : 0;
  const demanding = parts.filter((part) => part.required !== undefined);
  return Number(demanding.length > 0 && demanding.every((part) => missingKeys(part, frame).length === 0));
}

/** The one incoming message that a frame is by its tags or its keys; undefined where that is in doubt. */
export function messageOf(document: Document, frame: unknown): string | undefined {
  if (!isObject(frame)) return undefined;
  const [best, next] = objectEntries(document["x-messages"])
    .filter(([, { direction }]) => direction === "receive")
    .map(([name, { schema = {} }]) => ({ name, score: evidence(document, schema, frame) }))
    .sort((a, b) => b.score - a.score);
  return best && best.score > (next?.score ?? 0) ? best.name : undefined;
}
