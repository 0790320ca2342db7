import { type Document, serialize } from "../document/index.js";
import type { Change } from "../normalize/index.js";
import { banner } from "./banner.js";
import { enumsFile } from "./enums-file.js";
import { functionsFile } from "./functions-file.js";
import { indexFile } from "./index-file.js";
import { buildModel } from "./model.js";
import { mswFile } from "./msw-file.js";
import { numbersFile } from "./numbers-file.js";
import { operationsFile } from "./operations-file.js";
import { type RuntimeModule, runtimeFiles } from "./runtime-files.js";
import { schemasFile } from "./schemas-file.js";
import { typesFile } from "./types-file.js";
import { warningsOf } from "./warnings.js";

export interface GenerateOptions {
  /**
   * `"inline"`, the default, puts the shared code under `runtime/`, so that the client needs only openapi-fetch, zod
   * and msw. `"package"` imports it from @brokerline/runtime.
   */
  runtime?: "inline" | "package";
  /** Is told where the client cannot do as the description says. */
  onWarning?: (warning: Change) => void;
}

/** Text by relative path. */
export type GeneratedFiles = Map<string, string>;

/** Generates a client from a normalized description: `openapi.json`, `index.ts` and the rest. Writes nothing. */
export function generateClient(
  document: Document,
  { runtime = "inline", onWarning }: GenerateOptions = {},
): GeneratedFiles {
  const model = buildModel(document);
  if (onWarning) for (const warning of warningsOf(model)) onWarning(warning);
  const runtimeModule: RuntimeModule = (name) =>
    runtime === "inline" ? `./runtime/${name}.js` : `@brokerline/runtime${name === "index" ? "" : `/${name}`}`;
  const numbers = numbersFile(model, runtimeModule);
  const sources: [string, string][] = [
    ["index.ts", indexFile(runtimeModule)],
    ["types.ts", typesFile(model, runtimeModule)],
    ["operations.ts", operationsFile(model, runtimeModule)],
    ["functions.ts", functionsFile(model, numbers, runtimeModule)],
    ["enums.ts", enumsFile(model)],
    ["numbers.ts", numbers.source],
    ["schemas.ts", schemasFile(model, runtimeModule)],
    ["msw.ts", mswFile(model, runtimeModule)],
    ...(runtime === "inline" ? runtimeFiles() : []),
  ];
  const description = serialize(document);
  const head = banner(document, description);
  return new Map([
    ["openapi.json", description],
    ...sources.map(([name, text]) => [name, `${head}\n${text}`] as const),
  ]);
}
