import { posix } from "node:path";
import {
  childPointer,
  type Document,
  isObject,
  type JsonObject,
  NameSet,
  objectEntries,
  pointerKeys,
  refPointer,
  SpecError,
  schemaRef,
  setOwn,
  valueAt,
} from "../document/index.js";
import { LIMITS } from "../document/limits.js";
import { childPosition, type Position } from "./positions.js";
import { type LoadOptions, Sources } from "./sources.js";

interface Target {
  file: URL;
  pointer: string;
  key: string;
}

function targetOf(ref: string, base: URL): Target | undefined {
  const [address = "", fragment = ""] = ref.replaceAll("\\", "/").split("#");
  if (!URL.canParse(address, base.href)) return undefined;
  const file = new URL(address, base);
  const pointer = refPointer(`#${fragment}`) ?? "";
  return { file, pointer, key: `${file.href}#${pointer}` };
}

/** Copies a spec into one document: schemas of other files become named schemas, and the rest is put in place. */
class Bundler {
  readonly added: JsonObject = {};
  readonly #homes = new Map<string, string>();
  readonly #pending: { name: string; schema: unknown; file: URL }[] = [];
  readonly #inlined = new Set<string>();
  readonly #names = new NameSet();
  readonly #spec: URL;
  readonly #sources: Sources;
  #repeated = 0;

  constructor(spec: URL, options: LoadOptions) {
    this.#spec = spec;
    this.#sources = new Sources(spec, options);
  }

  async run(document: Document): Promise<Document> {
    await this.#adoptNames(document.components?.schemas ?? document.definitions);
    const result = await this.#copy(document, "structure", this.#spec, 0, false);
    // A queue, since a chain of schemas may be longer than any nesting.
    for (const { name, schema, file } of this.#pending) {
      setOwn(this.added, name, await this.#copy(schema, "schema", file, 0, false));
    }
    return result as Document;
  }

  /** `Order: { $ref: order.yaml }` gives that file's schema the name `Order`. The list may be in a file of its own. */
  async #adoptNames(schemas: unknown): Promise<void> {
    const index = isObject(schemas) && typeof schemas.$ref === "string" && targetOf(schemas.$ref, this.#spec);
    const list = index ? valueAt(await this.#sources.read(index.file, this.#spec), index.pointer) : schemas;
    const entries = objectEntries(list as Record<string, JsonObject>);
    for (const [name] of entries) this.#names.take(name);
    for (const [name, { $ref, ...siblings }] of entries) {
      const isAlias = typeof $ref === "string" && Object.keys(siblings).length === 0;
      if (isAlias) await this.#link($ref, index ? index.file : this.#spec, name);
      if (index) this.#homes.set(`${index.file.href}#${childPointer(index.pointer, name)}`, name);
    }
  }

  /** The reference, within the bundle, to a schema of any file. One that leads nowhere is left for the normalizer. */
  async #link(ref: string, base: URL, givenName?: string): Promise<string> {
    const target = targetOf(ref, base);
    if (target === undefined) return ref;
    if (target.file.href === this.#spec.href) return ref.slice(Math.max(0, ref.indexOf("#")));
    let name = this.#homes.get(target.key);
    if (name === undefined) {
      const schema = valueAt(await this.#sources.read(target.file, base), target.pointer);
      if (!isObject(schema)) return ref;
      const stem = pointerKeys(target.pointer).at(-1) ?? posix.parse(target.file.pathname).name;
      name = givenName ?? this.#names.takeLike(stem);
      this.#homes.set(target.key, name);
      this.#pending.push({ name, schema, file: target.file });
    }
    return schemaRef(name);
  }

  async #copy(value: unknown, position: Position, base: URL, depth: number, isRepeat: boolean): Promise<unknown> {
    if (depth > LIMITS.depth) {
      throw new SpecError(`References between files loop, or nest past the depth limit of ${LIMITS.depth} levels`);
    }
    if (isRepeat && ++this.#repeated > LIMITS.repeatedValues) {
      throw new SpecError(`References between files expand past the limit of ${LIMITS.repeatedValues} values`);
    }
    if (typeof value !== "object" || value === null) return value;
    const copy = (Array.isArray(value) ? [] : {}) as JsonObject;
    for (const [key, child] of Object.entries(value)) {
      const inner = Array.isArray(value) && position === "schema" ? position : childPosition(position, key);
      setOwn(copy, key, await this.#copy(child, inner, base, depth + 1, isRepeat));
    }
    if (position === "schema") return this.#relink(copy, base);
    const target = position !== "data" && typeof copy.$ref === "string" ? targetOf(copy.$ref, base) : undefined;
    if (target === undefined) return copy;
    if (target.file.href === this.#spec.href) return { ...copy, $ref: await this.#link(copy.$ref as string, base) };
    const found = valueAt(await this.#sources.read(target.file, base), target.pointer);
    if (typeof found !== "object" || found === null) return copy;
    const isAgain = isRepeat || this.#inlined.has(target.key);
    this.#inlined.add(target.key);
    const inlined = await this.#copy(found, position, target.file, depth + 1, isAgain);
    const { $ref: _, ...siblings } = copy;
    return isObject(inlined) ? { ...inlined, ...siblings } : inlined;
  }

  async #relink(schema: JsonObject, base: URL): Promise<JsonObject> {
    if (typeof schema.$ref === "string") schema.$ref = await this.#link(schema.$ref, base);
    const mapping = valueAt(schema, "/discriminator/mapping");
    if (!isObject(mapping)) return schema;
    for (const [tag, ref] of Object.entries(mapping)) {
      if (typeof ref === "string" && /[#/]|\.(json|ya?ml)$/.test(ref))
        setOwn(mapping, tag, await this.#link(ref, base));
    }
    return schema;
  }
}

export async function bundle(document: Document, spec: URL, options: LoadOptions): Promise<Document> {
  const bundler = new Bundler(spec, options);
  const result = await bundler.run(document);
  if (Object.keys(bundler.added).length === 0) return result;
  const components = isObject(result.components) ? result.components : {};
  const schemas = { ...components.schemas, ...bundler.added } as NonNullable<typeof components.schemas>;
  return { ...result, components: { ...components, schemas } };
}
