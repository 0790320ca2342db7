import { asSchema } from "../../document/coerce.js";
import { childPointer, isObject, type JsonObject, objectEntries, payloadsOf, setOwn } from "../../document/index.js";
import { namedSchemas } from "../named-schemas.js";
import type { DocumentRule } from "../rule.js";

export const rootSchemas: DocumentRule = {
  name: "root-schemas",
  description:
    "Turns a named schema or a body's schema that is not an object (`true`, `null`, a type's name) into one.",
  apply({ document, report }): void {
    const mend = (owner: JsonObject, key: string, pointer: string): void => {
      if (owner[key] === undefined || isObject(owner[key])) return;
      setOwn(owner, key, asSchema(owner[key]));
      report(childPointer(pointer, key), "Rewrote as a schema object");
    };
    const schemas = namedSchemas(document);
    for (const name of Object.keys(schemas)) mend(schemas, name, "/components/schemas");
    for (const { holder, pointer } of payloadsOf(document)) mend(holder, "schema", pointer);
    for (const [name, message] of objectEntries(document["x-messages"])) {
      mend(message, "schema", childPointer("/x-messages", name));
    }
  },
};
