import { operationsOf, placeholdersOf } from "../../document/index.js";
import type { DocumentRule } from "../rule.js";

const LOCATIONS = ["path", "query", "header", "cookie"] as const;

export const parameterLocations: DocumentRule = {
  name: "parameter-locations",
  description: "Gives each parameter a valid location, and removes those without a name.",
  apply({ document, report }): void {
    for (const { path, operation, pointer } of operationsOf(document)) {
      if (operation.parameters === undefined) continue;
      operation.parameters = operation.parameters.filter((parameter, index) => {
        const name = String(parameter.name ?? "").trim();
        const location =
          LOCATIONS.find((known) => String(parameter.in).toLowerCase().startsWith(known)) ??
          (placeholdersOf(path).includes(name) ? "path" : "query");
        if (name === "") report(`${pointer}/parameters/${index}`, "Removed a parameter without a name");
        else if (name !== parameter.name || location !== parameter.in) {
          Object.assign(parameter, { name, in: location });
          report(`${pointer}/parameters/${index}`, `Read as the ${location} parameter ${name}`);
        }
        return name !== "";
      });
    }
  },
};
