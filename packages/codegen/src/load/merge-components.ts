import {
  childPointer,
  type Document,
  getOwn,
  isEqual,
  isObject,
  type JsonObject,
  NameSet,
  objectEntries,
  operationsOf,
  pascalCase,
  pointerKeys,
  pointerRef,
  refPointer,
  setOwn,
  valueAt,
  walkObjects,
} from "../document/index.js";

type Sections = Record<string, JsonObject>;

/** Changes every reference in a tree, the targets of discriminators included. */
function mapRefs(tree: unknown, change: (ref: string) => string): void {
  walkObjects(tree, (object) => {
    if (typeof object.$ref === "string") object.$ref = change(object.$ref);
    const mapping = isObject(object.discriminator) ? object.discriminator.mapping : undefined;
    if (!isObject(mapping)) return;
    for (const [tag, ref] of Object.entries(mapping)) {
      setOwn(mapping, tag, change(String(ref).includes("/") ? String(ref) : `#/components/schemas/${ref}`));
    }
  });
}

/** A word that tells a document from the others: the last word of its server's path, or the first of its title. */
function labelOf(document: Document): string {
  const [, ...segments] = String(document.servers?.[0]?.url ?? "").split(/(?<!\/)\/(?!\/)/);
  const word = segments.findLast((segment) => !/^(v?[\d.]*|api)$/i.test(segment));
  return pascalCase(word ?? String(document.info?.title ?? "").split(" ")[0] ?? "");
}

/** Gives new names to the components of `document` that `merged` has with another meaning. Says whether any were. */
function renameClashes(merged: Document, document: Document): boolean {
  const renames = new Map<string, string>();
  for (const [section, entries] of objectEntries(document.components as Sections)) {
    const existing = getOwn(merged.components as Sections, section) ?? {};
    const names = new NameSet([...Object.keys(existing), ...Object.keys(entries)]);
    for (const [name, value] of Object.entries(entries)) {
      if (!Object.hasOwn(existing, name) || isEqual(existing[name], value)) continue;
      const newName = names.takeLike(labelOf(document) + pascalCase(name));
      renames.set(childPointer("", section, name), newName);
      delete entries[name];
      entries[newName] = value;
    }
  }
  mapRefs(document, (ref) => {
    const [root, section = "", name = "", ...rest] = pointerKeys(refPointer(ref) ?? "");
    const newName = root === "components" ? renames.get(childPointer("", section, name)) : undefined;
    return newName === undefined ? ref : pointerRef(childPointer("/components", section, newName, ...rest));
  });
  const schemeName = (name: string): string => renames.get(childPointer("/securitySchemes", name)) ?? name;
  for (const owner of [document, ...operationsOf(document).map(({ operation }) => operation)]) {
    if (!Array.isArray(owner.security)) continue;
    owner.security = owner.security.map((requirement) =>
      Object.fromEntries(Object.entries(requirement ?? {}).map(([name, scopes]) => [schemeName(name), scopes])),
    );
  }
  return renames.size > 0;
}

/** Adds a document's components to `merged`. Equal ones are shared, and the others renamed in `document` first. */
export function mergeComponents(merged: Document, document: Document): void {
  // A rename makes the components that refer to it differ too.
  while (renameClashes(merged, document));
  merged.components ??= {};
  for (const [section, entries] of objectEntries(document.components as Sections)) {
    const existing = valueAt(merged.components, childPointer("", section)) as JsonObject | undefined;
    setOwn<unknown>(merged.components, section, { ...existing, ...entries });
  }
}
