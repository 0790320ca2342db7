import { asList, isEqual, isObject, operationsOf } from "../../document/index.js";
import type { DocumentRule } from "../rule.js";

export const tags: DocumentRule = {
  name: "tags",
  description:
    "Keeps one tag on an operation, since class-style generators repeat it for each, and declares each tag once.",
  apply({ document, report }): void {
    for (const { operation, pointer } of operationsOf(document)) {
      if (operation.tags === undefined) continue;
      const first = asList(operation.tags).slice(0, 1).map(String);
      if (!isEqual(first, operation.tags)) report(`${pointer}/tags`, "Kept the first tag");
      const others = asList(operation.tags).slice(1).map(String);
      // Filters go by all of them.
      if (others.length > 0) operation["x-other-tags"] = others;
      operation.tags = first;
    }
    if (document.tags === undefined) return;
    const declared = asList(document.tags).map((tag) => (isObject(tag) ? tag : { name: tag }));
    const tags = [...new Map(declared.map((tag) => [String(tag.name), { ...tag, name: String(tag.name) }])).values()];
    if (!isEqual(tags, document.tags)) report("/tags", "Declared each tag once, by name");
    document.tags = tags;
  },
};
