import {
  childPointer,
  isObject,
  objectEntries,
  operationsOf,
  payloadsOfOperation,
  type RequestBody,
  replaceContents,
  schemaName,
} from "../../document/index.js";
import { inlineReference, isReference } from "../../document/inline.js";
import { schemaAdder } from "../named-schemas.js";
import type { DocumentRule, RuleContext } from "../rule.js";
import { reportUnresolved } from "../unresolved.js";

/** So that a schema is not copied to every operation that shares its response or body. */
function nameSharedSchemas({ document, report }: RuleContext): void {
  const add = schemaAdder(document);
  for (const [section, suffix] of [
    ["responses", "Response"],
    ["requestBodies", "Body"],
  ] as const) {
    for (const [name, owner] of objectEntries(document.components?.[section] as Record<string, RequestBody>)) {
      for (const [type, media] of objectEntries(owner.content)) {
        const { schema } = media;
        if (!isObject(schema) || !(schema.properties ?? schema.items ?? schema.allOf ?? schema.oneOf ?? schema.anyOf))
          continue;
        media.schema = { $ref: add(name.endsWith(suffix) ? name : name + suffix, schema) };
        report(childPointer("/components", section, name, "content", type, "schema"), `Moved to ${media.schema.$ref}`);
      }
    }
  }
}

/** Inlines one value. False when it is a reference that leads nowhere. */
function inline(node: unknown, pointer: string, context: RuleContext): boolean {
  if (!isReference(node)) return true;
  const { $ref } = node;
  const isFound = inlineReference(context.document, node) || inlineReference(context.source, node);
  if (isFound) context.report(pointer, `Inlined ${$ref}`);
  else reportUnresolved($ref, pointer, context);
  return isFound;
}

function inlineEach(map: unknown, pointer: string, context: RuleContext): void {
  if (!isObject(map)) return;
  for (const [key, node] of Object.entries(map))
    if (!inline(node, childPointer(pointer, key), context)) delete map[key];
}

/** A body or a response that refers straight to a schema means JSON of that schema. */
function inlineBody(body: unknown, pointer: string, context: RuleContext): void {
  if (!isReference(body)) return;
  const { $ref } = body;
  if (schemaName($ref) !== undefined) {
    replaceContents(body, { content: { "application/json": { schema: { $ref } } } });
    context.report(pointer, `Read ${$ref} as the schema of a JSON body`);
  } else if (!inline(body, pointer, context))
    replaceContents(body, { content: { "application/json": { schema: {} } } });
}

export const inlineReferences: DocumentRule = {
  name: "inline-references",
  description:
    "Puts shared parameters, bodies, responses, headers and examples in place, and names their object schemas.",
  apply(context): void {
    const { document } = context;
    nameSharedSchemas(context);
    inlineEach(document.components?.securitySchemes, "/components/securitySchemes", context);
    for (const { operation, pointer } of operationsOf(document)) {
      const { parameters } = operation;
      if (parameters)
        operation.parameters = parameters.filter((item, i) => inline(item, `${pointer}/parameters/${i}`, context));
      inlineBody(operation.requestBody, `${pointer}/requestBody`, context);
      if (!inline(operation.responses, `${pointer}/responses`, context)) delete operation.responses;
      for (const [status, response] of objectEntries(operation.responses)) {
        const at = childPointer(pointer, "responses", status);
        inlineBody(response, at, context);
        inlineEach(response.headers, `${at}/headers`, context);
      }
      for (const { holder, pointer: at } of payloadsOfOperation(operation, pointer)) {
        // Data may have a `$ref` key of its own, so a lone example is inlined only when its target exists.
        if (isReference(holder.example) && inlineReference(document, holder.example)) {
          holder.example = holder.example.value ?? holder.example;
        }
        if (!inline(holder.examples, `${at}/examples`, context)) delete holder.examples;
        inlineEach(holder.examples, `${at}/examples`, context);
      }
    }
  },
};
