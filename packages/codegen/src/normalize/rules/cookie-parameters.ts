import { isTrue } from "../../document/coerce.js";
import { operationsOf } from "../../document/index.js";
import type { DocumentRule } from "../rule.js";

export const cookieParameters: DocumentRule = {
  name: "cookie-parameters",
  description: "Makes cookie parameters optional, since a cookie jar may send them instead of the caller.",
  apply({ document, report }): void {
    for (const { operation, pointer } of operationsOf(document)) {
      for (const [index, parameter] of operation.parameters?.entries() ?? []) {
        if (parameter.in !== "cookie" || !isTrue(parameter.required)) continue;
        parameter.required = false;
        report(`${pointer}/parameters/${index}`, `Made the cookie ${parameter.name} optional`);
      }
    }
  },
};
