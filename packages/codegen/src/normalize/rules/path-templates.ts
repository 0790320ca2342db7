import { childPointer, isObject, METHODS, type Operation, type PathItem, SpecError } from "../../document/index.js";
import type { DocumentRule } from "../rule.js";

const ORIGIN = /^https?:\/\/[^/?#]+/i;
/** A query in which every value is a placeholder. */
const QUERY_TEMPLATE = /\?[\w.$[\]-]+=\{[^{}]+\}(&[\w.$[\]-]+=\{[^{}]+\})*$/;

function mendedPath(path: string, pathItem: PathItem): string {
  const parameters = METHODS.flatMap((method) => pathItem[method]?.parameters ?? []);
  const declared = new Set(parameters.filter((parameter) => parameter.in === "path").map(({ name }) => name));
  return path
    .trim()
    .replace(ORIGIN, "")
    .replace(/^\/?/, "/")
    .replace(/\{\{([^{}]+)\}\}/g, "{$1}")
    .replace(/(?<=\/):(\w+)/g, (text, name) => (declared.has(name) ? `{${name}}` : text))
    .replace(/\{([\w.]+)=((?:[\w-]+\/)*)\*\}/g, "$2{$1}")
    .replace(QUERY_TEMPLATE, "");
}

function declareQuery(operation: Operation, name: string, placeholder: string): void {
  operation.parameters ??= [];
  const { parameters } = operation;
  if (parameters.some((parameter) => parameter.in === "query" && parameter.name === name)) return;
  const declared = parameters.find((parameter) => parameter.in === "path" && parameter.name === placeholder);
  if (declared) Object.assign(declared, { name, in: "query" });
  else parameters.push({ name, in: "query", required: true, schema: { type: "string" } });
}

export const pathTemplates: DocumentRule = {
  name: "path-templates",
  description:
    "Reads `:id` and `{id=*}` as `{id}`, `?a={a}` as a query parameter and a host as a server, and adds the first slash.",
  apply({ document, report }): void {
    const given = document.paths ?? {};
    const paths: Record<string, PathItem> = {};
    for (const [path, pathItem] of Object.entries(given)) {
      const pointer = childPointer("/paths", path);
      if (!isObject(pathItem) || path.startsWith("x-")) {
        report(pointer, "Removed an entry that is no path");
        continue;
      }
      const mended = mendedPath(path, pathItem);
      const isTaken = mended !== path && (Object.hasOwn(given, mended) || Object.hasOwn(paths, mended));
      if (isTaken && !path.startsWith("/")) throw new SpecError(`${pointer}: this is the same path as ${mended}`);
      paths[isTaken ? path : mended] = pathItem;
      if (isTaken || mended === path) continue;
      report(pointer, `Read as ${mended}`);
      const origin = ORIGIN.exec(path.trim())?.[0];
      if (origin) pathItem.servers = [{ url: origin }];
      for (const [, name = "", placeholder = ""] of mended.includes("?")
        ? []
        : path.matchAll(/[?&]([^=&]+)=\{+([^{}]+)\}/g)) {
        for (const method of METHODS) if (pathItem[method]) declareQuery(pathItem[method], name, placeholder);
      }
    }
    document.paths = paths;
  },
};
