import {
  childPointer,
  clone,
  dereference,
  isObject,
  type JsonObject,
  METHODS,
  NameSet,
  objectEntries,
  operationsOf,
  type RequestBody,
  setOwn,
} from "../../document/index.js";
import type { DocumentRule, RuleContext } from "../rule.js";

function addMessages(name: string, pathItem: JsonObject, pointer: string, { document, report }: RuleContext): void {
  for (const method of METHODS) {
    const operation = dereference(document, pathItem)?.[method];
    if (!isObject(operation)) continue;
    const body = isObject(operation.requestBody)
      ? dereference<RequestBody>(document, operation.requestBody)
      : undefined;
    const schema = clone(objectEntries(body?.content)[0]?.[1].schema ?? {});
    document["x-messages"] ??= {};
    const freeName = new NameSet(Object.keys(document["x-messages"])).takeLike(name);
    setOwn(document["x-messages"], freeName, { direction: "receive", schema });
    report(pointer, `Described as the message ${freeName}`);
  }
}

export const webhooks: DocumentRule = {
  name: "webhooks",
  description: "Describes the bodies of webhooks and callbacks, which a client cannot call, as received `x-messages`.",
  apply(context): void {
    const { document } = context;
    const entries = (map: unknown): [string, JsonObject][] => objectEntries(map as Record<string, JsonObject>);
    for (const [name, item] of entries(document.webhooks))
      addMessages(name, item, childPointer("/webhooks", name), context);
    delete document.webhooks;
    for (const { operation, pointer } of operationsOf(document)) {
      for (const [name, callback] of entries(operation.callbacks)) {
        const at = childPointer(pointer, "callbacks", name);
        for (const [, item] of entries(dereference(document, callback))) addMessages(name, item, at, context);
      }
      delete operation.callbacks;
    }
  },
};
