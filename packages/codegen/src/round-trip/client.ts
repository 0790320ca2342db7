import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Operation } from "@brokerline/runtime";
import type { ClientOptions } from "@brokerline/runtime/client";
import type { HandlerOptions } from "@brokerline/runtime/msw";
import type { HttpHandler } from "msw";
import type { z } from "zod";

export interface CallResult {
  data?: unknown;
  error?: unknown;
  response: Response;
}

/** The exports of any generated client. */
export interface GeneratedClient {
  createClient(options: ClientOptions): { request(method: string, path: string, init: object): Promise<CallResult> };
  createHandlers(options?: HandlerOptions): HttpHandler[];
  createHandler(id: string, override: undefined, options?: HandlerOptions): HttpHandler;
  operations: Record<string, Operation>;
  operationSchemas: Record<string, { request?: z.ZodType; responses: Record<string, z.ZodType> }>;
  messageSchemas: Record<string, z.ZodType>;
  namedSchemas: Record<string, z.ZodType>;
}

/** Imports the TypeScript files in a generated folder, which takes a loader such as tsx or Vitest. */
export async function loadClient(
  folder: string,
  load: (file: string) => Promise<unknown> = (file) => import(file),
): Promise<GeneratedClient> {
  const [index, msw, table, schemas] = await Promise.all(
    ["index", "msw", "operations", "schemas"].map(async (name) =>
      Object(await load(pathToFileURL(join(folder, `${name}.ts`)).href)),
    ),
  );
  const { operationSchemas, messageSchemas, replyNumbers: _replyNumbers, ...namedSchemas } = schemas;
  return { ...index, ...msw, ...table, operationSchemas, messageSchemas, namedSchemas };
}
