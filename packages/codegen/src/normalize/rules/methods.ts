import { childPointer, isObject, METHODS, objectEntries, SpecError } from "../../document/index.js";
import { inlinePathItems } from "../../document/inline.js";
import type { DocumentRule } from "../rule.js";

export const methods: DocumentRule = {
  name: "methods",
  description: "Writes methods in lower case, so that `GET` is not overlooked.",
  apply({ document, report }): void {
    inlinePathItems(document, report);
    for (const [path, pathItem] of objectEntries(document.paths)) {
      for (const key of Object.keys(pathItem)) {
        const method = METHODS.find((name) => name === key.toLowerCase());
        if (method === undefined || (method === key && isObject(pathItem[key]))) continue;
        const pointer = childPointer("/paths", path, key);
        if (method !== key && method in pathItem) throw new SpecError(`${pointer}: this method is given twice`);
        const operation = pathItem[key];
        delete pathItem[key];
        pathItem[method] = isObject(operation) ? operation : {};
        report(pointer, `Read as a ${method} operation`);
      }
    }
  },
};
