// The function of an operation sends without openapi-fetch, so that a bundle of a few calls stays small.
import { authorize } from "./auth.js";
import type { FunctionOptions } from "./client-types.js";
import { givenFields } from "./fields.js";
import type { Operation } from "./operation.js";
import { type Init, mergeInit, prepare, searchOf, send, type Writer } from "./prepare.js";
import { type Readers, readReply } from "./reply.js";

export { readEvents } from "./events.js";
export { writeMultipart } from "./multipart.js";
export { readByContentType } from "./reply.js";
export { writeBody, writeBodyAsQuery, writeCookies, writeForm, writeQuery } from "./writers.js";

/** Refuses settings that would be ignored, such as a test server's `baseUrl` beside a live client. */
export function sharedOptions(options: FunctionOptions): FunctionOptions {
  if (options.client && givenFields(options).length > 1)
    throw new TypeError("configure() takes a client or other options, not both: give those to createClient()");
  return options;
}

/** Calls one operation. The generated function that does so states the type of the result. */
export async function callOperation(
  operation: Operation,
  shared: FunctionOptions,
  given: object = {},
  writers: readonly Writer[] = [],
  readers: Readers = {},
): Promise<unknown> {
  const { method } = operation;
  const { client = shared.client, ...own }: Init & FunctionOptions = given;
  // A client has settings of its own, which stand in place of the shared ones.
  if (client) return client.request(method as never, operation.path as never, ...([own] as never));
  const init = mergeInit(shared, own);
  const draft = prepare(operation, init, shared, writers);
  // Without a writer these would be left out in silence. The first piece of a query is the fixed one.
  const hasStrayQuery = givenFields(own.params?.query).length > 0 && draft.search.length === 1;
  if (hasStrayQuery || (own.body !== undefined && !operation.requestType))
    throw new TypeError(`${operation.id} takes no ${hasStrayQuery ? "query" : "body"}`);
  await authorize(draft);
  const { baseUrl, path, headers, body } = draft;
  const search = searchOf(draft);
  const request = new Request(baseUrl + path + (search && `?${search}`), {
    ...init,
    method,
    headers,
    body,
  } as RequestInit);
  return readReply(await send(request, init, operation), draft, readers);
}
