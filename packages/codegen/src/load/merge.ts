import { asList, clone, type Document, getOwn, isEqual, operationsOf, SpecError, setOwn } from "../document/index.js";
import { inlinePathItems } from "../document/inline.js";
import { convertSwagger } from "../swagger/convert.js";
import { mergeComponents } from "./merge-components.js";

function asOpenApi3(source: Document): Document {
  const document = clone(source);
  if (document.swagger !== undefined) convertSwagger(document);
  inlinePathItems(document, () => {});
  return document;
}

/** Operations take along what they inherited from their own document and path. */
function mergeOperations(merged: Document, document: Document): void {
  merged.paths ??= {};
  for (const { path, method, operation, pathItem } of operationsOf(document)) {
    const target = getOwn(merged.paths, path) ?? {};
    if (target[method]) throw new SpecError(`Two documents describe ${method.toUpperCase()} ${path}`);
    operation.servers ??= clone(pathItem.servers ?? document.servers ?? [{ url: "/" }]);
    if (!isEqual(document.security, merged.security)) operation.security ??= clone(document.security ?? []);
    if (pathItem.parameters)
      operation.parameters = [...clone(asList(pathItem.parameters)), ...asList(operation.parameters)];
    target[method] = operation;
    setOwn(merged.paths, path, target);
  }
}

/** Joins the documents of one API. Every operation keeps its servers and security; the first gives `info`. */
export function mergeDocuments(sources: readonly Document[]): Document {
  const [first] = sources;
  if (first === undefined) throw new SpecError("No spec was given");
  if (sources.length === 1) return first;
  const documents = sources.map(asOpenApi3);
  const merged: Document = { ...documents[0], tags: [], paths: {}, components: {} };
  for (const document of documents) {
    mergeComponents(merged, document);
    mergeOperations(merged, document);
    merged.tags = [...asList(merged.tags), ...asList(document.tags)];
    for (const key of ["webhooks", "x-messages", "x-rate-limits"]) {
      for (const [name, value] of Object.entries(document[key] ?? {})) {
        const earlier = getOwn(merged[key] as Document | undefined, name);
        if (earlier && !isEqual(earlier, value)) throw new SpecError(`Two documents describe "${name}" in ${key}`);
        merged[key] = { ...(merged[key] as object), [name]: value };
      }
    }
  }
  return merged;
}
