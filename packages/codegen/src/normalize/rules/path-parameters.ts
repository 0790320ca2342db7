import { foldName, type OperationEntry, operationsOf, placeholdersOf } from "../../document/index.js";
import type { DocumentRule, Report } from "../rule.js";

function mend({ path, operation, pointer }: OperationEntry, report: Report): void {
  const placeholders = [...new Set(placeholdersOf(path))];
  const parameters = operation.parameters ?? [];
  const declared = parameters.filter((parameter) => parameter.in === "path");
  const orphans = declared.filter(({ name }) => !placeholders.includes(name));
  const unfilled = placeholders.filter((name) => !declared.some((parameter) => parameter.name === name));
  const at = `${pointer}/parameters`;
  for (const name of unfilled) {
    const alike = orphans.findIndex((orphan) => foldName(orphan.name) === foldName(name));
    const index = unfilled.length === 1 && orphans.length === 1 ? 0 : alike;
    const [misnamed] = index === -1 ? [] : orphans.splice(index, 1);
    report(
      at,
      misnamed ? `Renamed ${misnamed.name} to ${name}, as in the path` : `Declared the path parameter ${name}`,
    );
    if (misnamed) misnamed.name = name;
    else parameters.push({ name, in: "path", required: true, schema: { type: "string" } });
  }
  for (const { name } of orphans) report(at, `Removed ${name}, for which the path has no place`);
  for (const parameter of declared) {
    if (parameter.required !== true) report(at, `Made ${parameter.name} required`);
    parameter.required = true;
  }
  operation.parameters = parameters.filter((parameter) => !orphans.includes(parameter));
  if (operation.parameters.length === 0) delete operation.parameters;
}

export const pathParameters: DocumentRule = {
  name: "path-parameters",
  description: "Gives each placeholder one required parameter, and removes path parameters that have no placeholder.",
  apply({ document, report }): void {
    for (const entry of operationsOf(document)) mend(entry, report);
  },
};
