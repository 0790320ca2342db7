import { isTrue } from "../../document/coerce.js";
import { operationsOf } from "../../document/index.js";
import type { DocumentRule } from "../rule.js";

const MANAGED = /^(authorization|content-type|content-length|cookie|host)$/i;

export const managedHeaders: DocumentRule = {
  name: "managed-headers",
  description: "Makes optional the headers that the HTTP client or the authenticator sets, such as `Content-Type`.",
  apply({ document, report }): void {
    for (const { operation, pointer } of operationsOf(document)) {
      for (const [index, parameter] of operation.parameters?.entries() ?? []) {
        if (parameter.in !== "header" || !MANAGED.test(parameter.name) || !isTrue(parameter.required)) continue;
        parameter.required = false;
        report(`${pointer}/parameters/${index}`, `Made the header ${parameter.name} optional`);
      }
    }
  },
};
