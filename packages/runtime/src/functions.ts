// The function of an operation sends without openapi-fetch, so that a bundle of a few calls stays small.
import { authorize } from "./auth.js";
import type { FunctionOptions } from "./client-types.js";
import { givenFields } from "./fields.js";
import type { Operation } from "./operation.js";
import { type Init, mergeInit, prepare, searchOf, send, type Writer } from "./prepare.js";
import { type Readers, readReply } from "./reply.js";
import { parametersIn } from "./request.js";

export { readEvents } from "./events.js";
export { writeMultipart } from "./multipart.js";
export { withTypedNumbers } from "./numbers.js";
export { readByContentType } from "./reply.js";
export { writeBody, writeBodyAsQuery, writeCookies, writeForm, writeQuery } from "./writers.js";

/** Calls one operation. The generated function that does so states the type of the result. */
export async function callOperation(
  operation: Operation,
  shared: FunctionOptions,
  given: object = {},
  writers: readonly Writer[] = [],
  readers: Readers = {},
): Promise<never> {
  const { method } = operation;
  const { client = shared.client, ...own }: Init & FunctionOptions = given;
  // A client has settings of its own, which stand in place of the shared ones.
  if (client) return client.request(method as never, operation.path as never, ...([own] as never)) as never;
  // The function has no code to write these, and must not leave them out in silence.
  const hasStrayQuery = givenFields(own.params?.query).length > 0 && !parametersIn(operation, "query")?.length;
  if (hasStrayQuery || (own.body !== undefined && !operation.requestType))
    throw new TypeError(`${operation.id} takes no ${hasStrayQuery ? "query" : "body"}`);
  const init = mergeInit(shared, own);
  const draft = prepare(operation, init, shared, writers);
  await authorize(draft);
  const { baseUrl, path, headers, body } = draft;
  const search = searchOf(draft);
  const request = new Request(baseUrl + path + (search && `?${search}`), {
    ...init,
    method,
    headers,
    body,
  } as RequestInit);
  return readReply(await send(request, init, operation), draft, readers) as never;
}
