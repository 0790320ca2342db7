import { asList, clone, isObject, objectEntries, operationsOf } from "../../document/index.js";
import type { DocumentRule } from "../rule.js";

export const sharedParameters: DocumentRule = {
  name: "shared-parameters",
  description: "Moves a path's parameters into each of its operations.",
  apply({ document, report }): void {
    const operations = operationsOf(document);
    for (const { operation, pathItem, pointer } of operations) {
      const shared = clone(asList(pathItem.parameters));
      if (shared.length > 0) report(pointer, "Took over the parameters of its path");
      operation.parameters = [...shared, ...asList(operation.parameters)].filter(isObject);
      if (operation.parameters.length === 0) delete operation.parameters;
    }
    for (const [, pathItem] of objectEntries(document.paths)) delete pathItem.parameters;
  },
};
