import type { Document } from "../../packages/codegen/src/document/index.js";
import { operationsOf } from "../../packages/codegen/src/document/index.js";

/** JSON on one line, without the prose. */
const compact = (value: unknown): string =>
  JSON.stringify(value, (key, item) => (key === "description" && typeof item === "string" ? undefined : item));

const block = (heading: string, lines: string[]): string => [heading, ...lines].join("\n  ");

/** A block for each route and each schema of the sidecar's OpenAPI document. */
export function sidecarBlocks(document: Document): string[] {
  const routes = operationsOf(document).map(({ method, path, operation }) =>
    block(`${method.toUpperCase()} ${path}`, [
      `id ${operation.operationId}`,
      operation.security?.length === 0 ? "needs no token" : "needs the token",
      ...(operation.parameters ?? []).map(
        ({ name, in: place, required, schema }) => `${place} ${name}${required ? "" : "?"}: ${compact(schema)}`,
      ),
      ...(operation.requestBody ? [`body: ${compact(operation.requestBody)}`] : []),
      ...Object.entries(operation.responses ?? {}).map(([status, reply]) => `reply ${status}: ${compact(reply)}`),
    ]),
  );
  const schemas = Object.entries(document.components?.schemas ?? {}).map(
    ([name, { properties = {}, required = [], ...rest }]) =>
      block(`schema ${name}`, [
        compact(rest),
        ...Object.entries(properties).map(
          ([key, schema]) => `${key}${required.includes(key) ? "" : "?"}: ${compact(schema)}`,
        ),
      ]),
  );
  return [...routes.sort(), ...schemas.sort()];
}
