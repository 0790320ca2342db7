import { payloadsOf } from "../../document/index.js";
import { constraintsOf } from "../annotations.js";
import type { DocumentRule } from "../rule.js";

export const untypedParameters: DocumentRule = {
  name: "untyped-parameters",
  description: "Types a parameter as a string where its schema has nothing but a default that is one.",
  apply({ document, report }): void {
    for (const { holder, place, mediaType, pointer } of payloadsOf(document)) {
      const { schema } = holder;
      if (place !== "parameter" || mediaType !== undefined || typeof schema?.default !== "string") continue;
      if (constraintsOf(schema).length > 0) continue;
      schema.type = "string";
      report(`${pointer}/schema`, "Set the type to string");
    }
  },
};
