import { type Document, serialize } from "../document/index.js";
import { banner } from "./banner.js";
import { indexFile, mswFile } from "./entry-files.js";
import { buildModel } from "./model.js";
import { operationsFile } from "./operations-file.js";
import { runtimeFiles } from "./runtime-files.js";
import { schemasFile } from "./schemas-file.js";
import { typesFile } from "./types-file.js";

export interface GenerateOptions {
  /**
   * `"inline"`, the default, puts the shared code under `runtime/`, so that the client needs only openapi-fetch, zod
   * and msw. `"package"` imports it from @brokerline/runtime.
   */
  runtime?: "inline" | "package";
}

/** Text by relative path. */
export type GeneratedFiles = Map<string, string>;

/** Generates a client from a normalized description: `openapi.json`, `index.ts` and the rest. Writes nothing. */
export function generateClient(document: Document, { runtime = "inline" }: GenerateOptions = {}): GeneratedFiles {
  const model = buildModel(document);
  const runtimeModule = (name: string): string =>
    runtime === "inline" ? `./runtime/${name}.js` : `@brokerline/runtime${name === "index" ? "" : `/${name}`}`;
  const sources: [string, string][] = [
    ["index.ts", indexFile(runtimeModule("client"))],
    ["types.ts", typesFile(model)],
    ["operations.ts", operationsFile(model, runtimeModule("index"))],
    ["schemas.ts", schemasFile(model)],
    ["msw.ts", mswFile(model, runtimeModule("msw"))],
    ...(runtime === "inline" ? runtimeFiles() : []),
  ];
  const description = serialize(document);
  const head = banner(document, description);
  return new Map([
    ["openapi.json", description],
    ...sources.map(([name, text]) => [name, `${head}\n${text}`] as const),
  ]);
}
