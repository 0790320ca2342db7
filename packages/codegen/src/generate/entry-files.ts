import type { ExampleReply } from "@brokerline/runtime/msw";
import { handlerReplies } from "./examples.js";
import type { Model } from "./model.js";
import { block, key, literal, singleQuote } from "./source.js";

export function indexFile(runtime: string): string {
  return `import { type ApiClient, type ClientOptions, createApiClient } from "${runtime}";
import { operations as table } from "./operations.js";
import type { paths } from "./types.js";

export type { components, messages, operations, paths } from "./types.js";
export type { ClientOptions };
export type Client = ApiClient<paths>;

/** A typed openapi-fetch client. Each operation goes to its own server unless \`baseUrl\` is given. */
export function createClient(options?: ClientOptions): Client {
  return createApiClient<paths>(table, options);
}
`;
}

function replySource({ body, ...head }: ExampleReply): string {
  return body === undefined ? literal(head) : `${literal(head).slice(0, -2)}, body: ${singleQuote(body)} }`;
}

export function mswFile({ document, operations }: Model, runtime: string): string {
  const examples = operations.flatMap(({ id, operation }) => {
    const replies = handlerReplies(document, operation).map(replySource);
    return replies.length > 0 ? `${key(id)}: ${block("[", replies, "]")}` : [];
  });
  return `import type { HttpHandler } from "msw";
import { createExampleHandlers, type ExampleReplies, type HandlerOptions } from "${runtime}";
import { operations } from "./operations.js";

export type { HandlerOptions };

const examples: ExampleReplies = ${block("{", examples, "}")};

/** Handlers that answer with the description's examples. \`Prefer: code=404, example=name\` picks another. */
export function createHandlers(options?: HandlerOptions): HttpHandler[] {
  return createExampleHandlers(operations, examples, options);
}

/** The handlers for the description's own servers. */
export const handlers: HttpHandler[] = createHandlers();
`;
}
