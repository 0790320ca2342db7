import { respell } from "../../document/coerce.js";
import { childPointer } from "../../document/index.js";
import { fieldType, forEachObject, isPlainExtension } from "../objects.js";
import type { DocumentRule } from "../rule.js";

export const unknownFields: DocumentRule = {
  name: "unknown-fields",
  description:
    "Removes fields that OpenAPI does not have, links and inlined components, and mends flags and texts of the wrong type.",
  apply({ document, report }): void {
    forEachObject(document, (object, kind, pointer) => {
      for (const key in object) {
        const type = fieldType(kind, object, key);
        const value = object[key];
        const isKept = type === "any" || (type === undefined && isPlainExtension(key, value));
        const mended = isKept ? value : type && respell(value, [type]);
        if (mended === value) continue;
        if (mended === undefined) delete object[key];
        else object[key] = mended;
        report(childPointer(pointer, key), mended === undefined ? "Removed" : `Rewrote as a ${type}`);
      }
    });
  },
};
