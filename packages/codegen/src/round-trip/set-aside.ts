import {
  childPointer,
  clone,
  type Document,
  type JsonObject,
  objectEntries,
  payloadsOf,
  walkSchemas,
} from "../document/index.js";
import { CORRUPT } from "../normalize/examples.js";

interface SetAside {
  owner: JsonObject;
  pointer: string;
  /** Schemas and frames list their examples; parameters and bodies name them. */
  isListed: boolean;
  name: string;
  reason: string;
  value: unknown;
}

function setAsideIn(document: Document): SetAside[] {
  const found: SetAside[] = [];
  const add = (owner: JsonObject, pointer: string, isListed: boolean): void => {
    const examples = objectEntries(owner[CORRUPT] as Record<string, { reason: string; value: unknown }> | undefined);
    for (const [name, { reason, value }] of examples) found.push({ owner, pointer, isListed, name, reason, value });
  };
  for (const { holder, pointer } of payloadsOf(document)) add(holder, pointer, false);
  for (const [name, message] of objectEntries(document["x-messages"])) {
    add(message, childPointer("/x-messages", name), true);
  }
  walkSchemas(document, (schema, pointer) => add(schema, pointer, true));
  return found;
}

/** Why each example was set aside, by its pointer. */
export function setAsideReasons(document: Document): Map<string, string> {
  return new Map(
    setAsideIn(document).map(({ pointer, name, reason }) => [childPointer(pointer, "examples", name), reason]),
  );
}

/** A copy of a description with those examples back in place, and why each had been set aside, by its new pointer. */
export function withSetAside(description: Document): { document: Document; reasons: Map<string, string> } {
  const document = clone(description);
  const reasons = new Map<string, string>();
  for (const { owner, pointer, isListed, name, reason, value } of setAsideIn(document)) {
    const listed = isListed ? [...((owner.examples as unknown[] | undefined) ?? []), value] : undefined;
    owner.examples = listed ?? { ...(owner.examples as JsonObject | undefined), [name]: { value } };
    reasons.set(childPointer(pointer, "examples", listed ? listed.length - 1 : name), reason);
  }
  return { document, reasons };
}
