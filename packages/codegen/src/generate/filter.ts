import {
  clone,
  type Document,
  forEachRootSchema,
  getOwn,
  type OperationEntry,
  operationsOf,
  type Schema,
  SpecError,
  schemaName,
  walkSchema,
} from "../document/index.js";

/** Which operations a client has. A path stands for itself and all below it, and `*` for any text within a segment. */
export interface OperationFilter {
  /** With `paths`: only the operations that have one of these tags or paths. */
  tags?: readonly string[] | undefined;
  paths?: readonly string[] | undefined;
  excludeTags?: readonly string[] | undefined;
  excludePaths?: readonly string[] | undefined;
}

function tagsOf({ operation }: OperationEntry): string[] {
  return [...(operation.tags ?? []), ...(operation["x-other-tags"] ?? [])];
}

function isBelow(path: string, pattern: string): boolean {
  const escaped = pattern.replace(/\/$/, "").replace(/[\\^$.+?()[\]{}|]/g, "\\$&");
  return new RegExp(`^${escaped.replace(/\*+/g, "[^/]*")}($|[/?#])`).test(path);
}

/** A tag or path that matches nothing is a slip, which would otherwise pass as a client with too few or too many. */
function select(
  all: readonly OperationEntry[],
  tags: readonly string[] = [],
  paths: readonly string[] = [],
): OperationEntry[] {
  const byTag = tags.flatMap((tag) => {
    const found = all.filter((entry) => tagsOf(entry).includes(tag));
    if (found.length > 0) return found;
    const known = [...new Set(all.flatMap(tagsOf))];
    throw new SpecError(`No operation has the tag ${JSON.stringify(tag)}. The tags are: ${known.join(", ") || "none"}`);
  });
  const byPath = paths.flatMap((pattern) => {
    const found = all.filter(({ path }) => isBelow(path, pattern));
    if (found.length > 0) return found;
    throw new SpecError(`No operation is at or below the path ${JSON.stringify(pattern)}`);
  });
  return [...byTag, ...byPath];
}

function removeUnusedSchemas(document: Document): void {
  const schemas = document.components?.schemas ?? {};
  const used = new Set<string>();
  const note = (schema: Schema | undefined): void =>
    walkSchema(schema ?? {}, "", ({ $ref }) => used.add(schemaName($ref ?? "") ?? ""));
  forEachRootSchema({ ...document, components: {} }, note);
  for (const name of used) note(getOwn(schemas, name));
  for (const name of Object.keys(schemas)) if (!used.has(name)) delete schemas[name];
}

/** A normalized description with only some of its operations, and the schemas that they and its frames use. */
export function filterOperations(
  whole: Document,
  { tags, paths, excludeTags, excludePaths }: OperationFilter = {},
): Document {
  if (![tags, paths, excludeTags, excludePaths].some((list) => list?.length)) return whole;
  const document = clone(whole);
  const all = operationsOf(document);
  const kept = new Set(tags?.length || paths?.length ? select(all, tags, paths) : all);
  for (const entry of select(all, excludeTags, excludePaths)) kept.delete(entry);
  if (kept.size === 0) throw new SpecError("The filters leave no operation");
  const keptPaths = new Set(Array.from(kept, ({ path }) => path));
  for (const entry of all) {
    if (!keptPaths.has(entry.path)) delete document.paths?.[entry.path];
    else if (!kept.has(entry)) delete entry.pathItem[entry.method];
  }
  removeUnusedSchemas(document);
  return document;
}
