import { operationsOf, type Parameter } from "../../document/index.js";
import type { DocumentRule } from "../rule.js";

function keyOf(parameter: Parameter): string {
  return `${parameter.in} ${parameter.in === "header" ? parameter.name.toLowerCase() : parameter.name}`;
}

export const duplicateParameters: DocumentRule = {
  name: "duplicate-parameters",
  description: "Keeps the last of the parameters that share a name and a location.",
  apply({ document, report }): void {
    for (const { operation, pointer } of operationsOf(document)) {
      const parameters = operation.parameters ?? [];
      const distinct = new Map(parameters.map((parameter) => [keyOf(parameter), parameter]));
      for (const [index, parameter] of parameters.entries()) {
        if (distinct.get(keyOf(parameter)) === parameter) continue;
        report(`${pointer}/parameters/${index}`, `Removed an earlier ${parameter.name}`);
      }
      if (distinct.size < parameters.length) operation.parameters = [...distinct.values()];
    }
  },
};
