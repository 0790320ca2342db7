import { isObject, replaceContents } from "../../document/index.js";
import type { DocumentRule } from "../rule.js";

export const openapiVersion: DocumentRule = {
  name: "openapi-version",
  description: "Declares OpenAPI 3.1, and fills in a missing title, version or `paths`.",
  apply({ document, report }): void {
    if (document.openapi !== "3.1.0") report("/openapi", "Set the version to 3.1.0");
    const info = isObject(document.info) ? document.info : {};
    if (typeof info.title !== "string" || typeof info.version !== "string") report("/info", "Completed info");
    info.title = String(info.title ?? "API");
    info.version = String(info.version ?? "0");
    const { openapi: _version, info: _info, ...rest } = document;
    replaceContents(document, { openapi: "3.1.0", info, ...rest, paths: isObject(rest.paths) ? rest.paths : {} });
  },
};
