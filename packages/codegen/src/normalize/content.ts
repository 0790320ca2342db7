import { STATUS_CODES } from "node:http";
import { getOwn, isEqual, type MediaType, NameSet, setOwn } from "../document/index.js";

/** A response's description when it has none of its own. */
export function statusText(status: string): string {
  return STATUS_CODES[status] ?? (status === "default" ? "Any other status" : `Status ${status}`);
}

/** Adds a media type to a body's content. If it is there already, either schema may apply, and all examples stay. */
export function addMedia(content: Record<string, MediaType>, type: string, media: MediaType): void {
  const existing = getOwn(content, type);
  if (existing === undefined) {
    setOwn(content, type, media);
    return;
  }
  if (media.schema && !isEqual(existing.schema, media.schema)) {
    existing.schema = existing.schema ? { anyOf: [existing.schema, media.schema] } : media.schema;
  }
  const names = new NameSet(Object.keys(existing.examples ?? {}));
  for (const [name, example] of Object.entries(media.examples ?? {})) {
    if (isEqual(getOwn(existing.examples, name), example)) continue;
    existing.examples = { ...existing.examples, [names.takeLike(name)]: example };
  }
}
