import { respell } from "../../document/coerce.js";
import { typesOf } from "../../document/index.js";
import { partsOf } from "../named-schemas.js";
import type { SchemaRule } from "../rule.js";
import { accepts } from "../widen/index.js";

export const defaults: SchemaRule = {
  name: "defaults",
  description: "Gives a default its schema's type, and removes one that the schema refuses.",
  visit(schema, pointer, { document, report }): void {
    if (schema.default === undefined || accepts(document, schema, schema.default)) return;
    const respelled = respell(schema.default, partsOf(document, schema, { unions: true }).flatMap(typesOf));
    const mended = respelled === undefined ? [schema.default] : respelled;
    const fits = accepts(document, schema, mended);
    if (fits) schema.default = mended;
    else delete schema.default;
    report(`${pointer}/default`, fits ? "Rewrote with the schema's type" : "Removed a default that the schema refuses");
  },
};
