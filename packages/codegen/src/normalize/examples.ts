import {
  childPointer,
  type Document,
  isJsonMediaType,
  isObject,
  type JsonObject,
  NameSet,
  objectEntries,
  type Payload,
  payloadsOf,
  type Schema,
  setOwn,
  valueAt,
  walkSchemas,
} from "../document/index.js";
import type { RuleContext } from "./rule.js";
import { accepts, type FitOptions } from "./widen/index.js";

export const CORRUPT = "x-corrupt-examples";

/** One example, wherever it stands, with the schema that it claims to fit. */
export interface ExampleSite {
  /** `text` goes over the wire without its JSON type (a parameter, a form); `schema` stands inside a schema. */
  kind: "json" | "text" | "schema";
  isRequest: boolean;
  pointer: string;
  schema: Schema;
  schemaPointer: string;
  value: unknown;
  /** Tells this example from one that an overlay adds later. */
  identity: unknown;
  set(value: unknown): void;
  /** Moves it to `x-corrupt-examples`. */
  setAside(reason: string): void;
}

function recordCorrupt(owner: JsonObject, name: string, reason: string, value: unknown): void {
  const corrupt = isObject(owner[CORRUPT]) ? owner[CORRUPT] : {};
  // An index comes up again once a list has lost an item.
  setOwn(corrupt, Object.hasOwn(corrupt, name) ? new NameSet(Object.keys(corrupt)).takeLike(name, "-") : name, {
    reason,
    value,
  });
  owner[CORRUPT] = corrupt;
}

function payloadSites({ holder, pointer, place, mediaType }: Payload): ExampleSite[] {
  const { schema, examples } = holder;
  if (schema === undefined || examples === undefined) return [];
  const isJson = mediaType !== undefined && isJsonMediaType(mediaType);
  const isBody = place === "request" || place === "response";
  return (
    objectEntries(examples)
      // The text of a form, of XML or of a token says nothing about the types of its fields.
      .filter(([, { value }]) => value !== undefined && (isJson || !isBody || typeof value !== "string"))
      .map(([name, example]) => ({
        kind: isJson ? "json" : "text",
        isRequest: place === "request" || place === "parameter",
        pointer: childPointer(pointer, "examples", name),
        schema,
        schemaPointer: `${pointer}/schema`,
        value: example.value,
        identity: example,
        set: (value) => {
          example.value = value;
        },
        setAside: (reason) => {
          recordCorrupt(holder, name, reason, example.value);
          delete examples[name];
          if (Object.keys(examples).length === 0) delete holder.examples;
        },
      }))
  );
}

type Subject = Pick<ExampleSite, "kind" | "isRequest" | "schema" | "schemaPointer">;

function listSites(owner: { examples?: unknown[] }, pointer: string, subject: Subject): ExampleSite[] {
  const { examples } = owner;
  if (!Array.isArray(examples)) return [];
  return examples.map((value, index) => ({
    ...subject,
    pointer: `${pointer}/examples/${index}`,
    value,
    identity: value,
    set: (replacement) => {
      examples[examples.indexOf(value)] = replacement;
    },
    setAside: (reason) => {
      recordCorrupt(owner, String(index), reason, value);
      examples.splice(examples.indexOf(value), 1);
      if (examples.length === 0) delete owner.examples;
    },
  }));
}

/** An example inside a schema may show either direction. */
export function fitOptionsOf({ kind, isRequest }: Pick<ExampleSite, "kind" | "isRequest">): FitOptions {
  if (kind === "schema") return { waived: ["readOnly", "writeOnly"] };
  return { strictKeys: isRequest, waived: [isRequest ? "readOnly" : "writeOnly"] };
}

/** Takes an example out of use, with a warning. */
export function setAside({ document, misfits, report }: RuleContext, site: ExampleSite, reason: string): void {
  site.setAside(reason);
  report(site.pointer, `Set the example aside. ${reason}`, { warning: true });
  const fits = (): boolean => {
    const schema = valueAt(document, site.schemaPointer);
    return !isObject(schema) || accepts(document, schema, site.value, fitOptionsOf(site));
  };
  misfits.push({ pointer: site.pointer, fits });
}

/** Every example of a document that a schema can judge. */
export function examplesOf(document: Document): ExampleSite[] {
  const sites = payloadsOf(document).flatMap(payloadSites);
  for (const [name, message] of objectEntries(document["x-messages"])) {
    if (message.schema === undefined) continue;
    const pointer = childPointer("/x-messages", name);
    const subject = { isRequest: message.direction === "send", schema: message.schema };
    sites.push(...listSites(message, pointer, { ...subject, kind: "json", schemaPointer: `${pointer}/schema` }));
  }
  walkSchemas(document, (schema, pointer) => {
    if (schema.examples === undefined) return;
    sites.push(...listSites(schema, pointer, { kind: "schema", isRequest: false, schema, schemaPointer: pointer }));
  });
  return sites;
}
