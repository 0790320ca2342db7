import {
  childPointer,
  clone,
  type Document,
  isObject,
  type JsonObject,
  refPointer,
  type Schema,
  type SchemaType,
  setOwn,
  typeOfValue,
  typesOf,
} from "../../document/index.js";
import { addBranch } from "../annotations.js";
import { referredSchema } from "../named-schemas.js";
import type { PointerTest } from "../requests.js";
import { copyShared, openConstant, type Widening } from "./edits.js";
import { type FitOptions, Judge } from "./fit.js";
import { inferSchema } from "./infer.js";
import { Journal } from "./journal.js";
import { membersOf } from "./members.js";
import { branchForOutlier, branchForType } from "./new-branch.js";

export interface WidenOptions extends FitOptions {
  /** A named schema that passes this test stays as it is: the place that refers to it gets a copy to widen. */
  copies?: PointerTest;
}

function isComposed(schema: Schema): boolean {
  return Boolean(schema.$ref ?? schema.allOf ?? schema.anyOf ?? schema.oneOf);
}

class Widener {
  readonly edits: Widening[] = [];
  readonly journal = new Journal();
  readonly #judge: Judge;
  readonly #copies: PointerTest | undefined;

  constructor(document: Document, { copies, ...options }: WidenOptions) {
    this.#copies = copies;
    this.#judge = new Judge(document, options);
  }

  widen(schema: Schema, pointer: string, value: unknown): void {
    if (this.#judge.faults(schema, value) === 0) return;
    this.journal.save(schema);
    // A new type goes here and not into what `$ref` names, which other places share.
    if (!this.#judge.admitsType(schema, value)) this.#addType(schema, pointer, value);
    else this.#addOutlier(schema, pointer, value);
    this.#widenPart(schema, pointer, value);
    const strayKeys = this.#judge.strayKeys(schema, value);
    if (strayKeys.length > 0) this.#declareInOwner(schema, pointer, value as JsonObject, strayKeys);
  }

  #note(pointer: string, kind: Widening["kind"], message: string, value?: unknown): void {
    this.edits.push({ pointer, kind, message, value });
    this.#judge.forget();
  }

  #addType(schema: Schema, pointer: string, value: unknown): void {
    const type = typeOfValue(value);
    const types = typesOf(schema);
    const isScalar = (name: SchemaType): boolean => name !== "object" && name !== "array";
    if (!isComposed(schema) && (type === "null" || [type, ...types].every(isScalar))) {
      const wider =
        type === "number" && types.includes("integer")
          ? types.map((old) => (old === "integer" ? type : old))
          : [...types, type];
      schema.type = wider.length === 1 ? type : wider;
      if (type === "null" && !schema.enum?.includes(null)) schema.enum?.push(null);
      if (type === "number" && /int32/.test(schema.format ?? "")) delete schema.format;
    } else addBranch(schema, branchForType(this.#judge, schema, value));
    this.#note(pointer, "type", `Added the type ${type}`, value);
  }

  #addOutlier(schema: Schema, pointer: string, value: unknown): void {
    const branch = branchForOutlier(this.#judge, schema, value);
    if (branch === undefined) return;
    addBranch(schema, branch);
    if (branch.enum) this.#note(pointer, "enum", "Added a value", value);
    else this.#note(pointer, "type", "Added another kind of object", value);
  }

  #widenPart(schema: Schema, pointer: string, value: unknown): void {
    if (this.#judge.partFaults(schema, value) === 0) return;
    this.journal.save(schema);
    for (const { kind, message } of copyShared(this.#judge.document, schema, pointer, this.#copies))
      this.#note(pointer, kind, message);
    for (const keyword of this.#judge.brokenLimits(schema, value)) this.#relax(schema, pointer, keyword, value);
    if (isObject(value)) {
      this.#makeOptional(schema, pointer, value);
      this.#declare(schema, pointer, value, this.#judge.forbiddenKeys(schema, value));
    }
    for (const member of membersOf(schema, value)) {
      this.widen(member.schema, childPointer(pointer, ...member.keys), member.value);
    }
    const target = referredSchema(this.#judge.document, schema);
    if (target) this.#widenPart(target, refPointer(schema.$ref as string) as string, value);
    for (const [index, part] of schema.allOf?.entries() ?? [])
      this.#widenPart(part, `${pointer}/allOf/${index}`, value);
    for (const union of ["oneOf", "anyOf"] as const) {
      const branches = schema[union];
      const index = branches && this.#judge.branchAtFault(branches, value);
      if (index === undefined) continue;
      this.#widenPart(branches?.[index] as Schema, `${pointer}/${union}/${index}`, value);
    }
    if (schema.not && this.#judge.partFaults(schema.not, value) === 0) this.#relax(schema, pointer, "not", value);
  }

  #relax(schema: Schema, pointer: string, keyword: string, value: unknown): void {
    if (keyword === "const" && this.#judge.options.asReply) {
      const { kind, message } = openConstant(schema, pointer);
      this.#note(pointer, kind, message);
      if (!this.#judge.admitsType(schema, value)) this.#addType(schema, pointer, value);
      else this.#addOutlier(schema, pointer, value);
    } else if (keyword === "enum" || keyword === "const") {
      schema.enum = [...(keyword === "enum" ? (schema.enum ?? []) : [schema.const]), clone(value)];
      delete schema.const;
      this.#note(pointer, "enum", "Added a value to the enum", value);
    } else if (keyword === "format" && typeof value !== "string") {
      schema.format = "int64";
      this.#note(pointer, "limit", "Set the format to int64");
    } else {
      delete schema[keyword];
      this.#note(pointer, "limit", `Removed ${keyword}`, value);
    }
  }

  #makeOptional(schema: Schema, pointer: string, value: JsonObject): void {
    const keys = this.#judge.missingKeys(schema, value);
    if (keys.length === 0) return;
    schema.required = schema.required?.filter((key) => !keys.includes(key));
    if (schema.required?.length === 0) delete schema.required;
    this.#note(pointer, "required", `Made ${keys.join(", ")} optional`, value);
  }

  #declare(schema: Schema, pointer: string, value: JsonObject, keys: string[]): void {
    if (keys.length === 0) return;
    schema.properties ??= {};
    for (const key of keys) setOwn(schema.properties, key, inferSchema([value[key]]));
    this.#note(pointer, "property", `Declared ${keys.join(", ")}`, value);
  }

  /** New keys go where the value's other keys are declared. */
  #declareInOwner(schema: Schema, pointer: string, value: JsonObject, keys: string[]): void {
    const target = referredSchema(this.#judge.document, schema);
    const union = schema.oneOf ? "oneOf" : "anyOf";
    const branches = schema.properties ? undefined : schema[union];
    if (target) this.#declareInOwner(target, refPointer(schema.$ref as string) as string, value, keys);
    else if (branches) {
      const index = this.#judge.closestBranch(branches, value);
      this.#declareInOwner(branches[index] as Schema, `${pointer}/${union}/${index}`, value, keys);
    } else {
      this.journal.save(schema);
      schema.type ??= "object";
      this.#declare(schema, pointer, value, keys);
    }
  }
}

/**
 * Changes `schema`, which stands at `pointer` in a normalized `document`, and the schemas that it refers to, just
 * enough to accept `value`: one more type or enum value, one key made optional or declared, one limit removed.
 */
export function tryWidening(
  document: Document,
  schema: Schema,
  pointer: string,
  value: unknown,
  options: WidenOptions = {},
): { edits: Widening[]; undo(): void } {
  const widener = new Widener(document, options);
  widener.widen(schema, pointer, value);
  return { edits: widener.edits, undo: () => widener.journal.undo() };
}
