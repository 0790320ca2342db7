import { operationsOf, type Parameter, typesOf } from "../../document/index.js";
import { partsOf } from "../named-schemas.js";
import type { DocumentRule, RuleContext } from "../rule.js";

const STYLES = {
  path: ["simple", "label", "matrix"],
  query: ["form", "spaceDelimited", "pipeDelimited", "deepObject"],
  header: ["simple"],
  cookie: ["form"],
};

function mend(parameter: Parameter, pointer: string, { document, report }: RuleContext): void {
  if (parameter.style !== undefined && !STYLES[parameter.in].includes(parameter.style)) {
    // `simple` in a query can only mean commas.
    if (parameter.style === "simple") parameter.explode = false;
    delete parameter.style;
    report(`${pointer}/style`, `Removed a style that a ${parameter.in} parameter cannot have`);
  }
  if (parameter.in !== "query" || parameter.schema === undefined || parameter.content !== undefined) return;
  if (parameter.style !== undefined && parameter.explode !== undefined) return;
  if (!partsOf(document, parameter.schema, { unions: true }).flatMap(typesOf).includes("array")) return;
  parameter.style ??= "form";
  parameter.explode ??= parameter.style === "form";
  report(pointer, `Stated style ${parameter.style} and explode ${parameter.explode}`);
}

export const parameterStyles: DocumentRule = {
  name: "parameter-styles",
  description:
    "States `style` and `explode` on array query parameters, where generators' defaults differ, and removes invalid styles.",
  apply(context): void {
    for (const { operation, pointer } of operationsOf(context.document)) {
      for (const [index, parameter] of operation.parameters?.entries() ?? [])
        mend(parameter, `${pointer}/parameters/${index}`, context);
    }
  },
};
