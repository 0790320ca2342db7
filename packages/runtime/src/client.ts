import createFetchClient, { type Client, createQuerySerializer, type Middleware } from "openapi-fetch";
import { authorize } from "./auth.js";
import type { ApiClient, ClientOptions } from "./client-types.js";
import { readEvents } from "./events.js";
import { writeMultipart } from "./multipart.js";
import type { HttpMethod, NumberReader, Operation } from "./operation.js";
import { type Draft, type Init, mergeInit, prepare, searchOf, send, type Writer } from "./prepare.js";
import { emptyError, type Result, readByContentType, readReply } from "./reply.js";
import { headerFields } from "./request.js";
import { writeBody, writeBodyAsQuery, writeCookies, writeForm, writeQuery } from "./writers.js";

export type {
  ApiClient,
  ApiData,
  ApiFunction,
  ApiInit,
  ApiResult,
  Auth,
  BaseUrl,
  CallOptions,
  ClientOptions,
  Credential,
  EmptyError,
  FunctionOptions,
  ParseAs,
  ReplyCheck,
  ServerEvent,
  SuccessfulReply,
} from "./client-types.js";
export { InvalidReplyError, replyValidator } from "./validation.js";

const METHODS: readonly HttpMethod[] = ["GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE"];

/** openapi-fetch's client without its types, which the generated ones replace. */
type UntypedClient = Pick<Client<object>, "use" | "eject"> & {
  request(method: string, path: string, init: object): Promise<Result>;
};

function writersFor({ method, requestType }: Operation): Writer[] {
  const isBodyInQuery = (method === "GET" || method === "HEAD") && requestType !== undefined;
  return [writeQuery, writeCookies, ...(isBodyInQuery ? [writeBodyAsQuery] : [writeForm, writeMultipart, writeBody])];
}

/** The caller's own way to write the query, in which a call's options are laid over the client's. */
function ownQuery({ querySerializer: own, params }: Init, { querySerializer: shared }: ClientOptions): string {
  const serialize = typeof own === "function" ? own : own && createQuerySerializer({ ...Object(shared), ...own });
  return serialize?.(params?.query ?? {}).replace(/^\?/, "") ?? "";
}

/** The settings that make openapi-fetch send a request as it has been written. */
function fetchInit(draft: Draft): object {
  const { operation, init, baseUrl, headers, body } = draft;
  // openapi-fetch copies the settings that it does not know onto the request, where no credential should be.
  const { auth: _auth, validate: _validate, params, ...settings } = init;
  // It would call any body but a FormData JSON.
  if (body instanceof Blob && !headers.has("content-type")) headers.set("content-type", body.type);
  return {
    pathSerializer: () => baseUrl + draft.path,
    bodySerializer: () => body,
    ...settings,
    baseUrl,
    headers,
    body,
    params: { path: {}, ...params, ...(params?.header && { header: headerFields(params.header, operation) }) },
    querySerializer: () => searchOf(draft),
    parseAs: "stream",
  };
}

/** An openapi-fetch client that follows an operation table, and keeps integers beyond 2^53 exact both ways. */
export function createApiClient<Paths>(
  operations: Readonly<Record<string, Operation>>,
  options: ClientOptions = {},
  replyNumbers: Readonly<Record<string, NumberReader>> = {},
): ApiClient<Paths> {
  const table = new Map(Object.values(operations).map((row) => [`${row.method} ${row.path}`, row]));
  const servers = new Set(Array.from(table.values(), (row) => row.server));
  const [server = ""] = servers.size === 1 ? servers : [];
  const client = createFetchClient<object>() as unknown as UntypedClient;

  // openapi-fetch reads a failure's body with JSON.parse, which rounds. The first middleware sees the reply last.
  const failures = new WeakMap<Response, Response>();
  const keepFailure: Middleware = {
    onResponse({ response }): undefined {
      if (!response.ok) failures.set(response, response.clone());
    },
  };
  client.use(keepFailure);

  async function call(method: HttpMethod, path: string, own?: Init): Promise<Result> {
    const known = table.get(`${method} ${path}`);
    const operation: Operation = known ?? { id: "", method, path, server, effect: "write", replyAs: "auto" };
    const init = mergeInit(options, own);
    const draft = prepare(operation, init, options, writersFor(operation));
    draft.search.push(ownQuery(init, options));
    if (init.auth) await authorize(draft);
    const fetch = (request: Request): Promise<Response> => send(request, init, known);
    const { response, error } = await client.request(method, path, { ...fetchInit(draft), fetch });
    const unread = response.ok ? response : failures.get(response);
    // A middleware's own answer to a request passes no other middleware.
    if (!unread) return { error: error || emptyError(response), response };
    const numbers = Object.hasOwn(replyNumbers, operation.id) ? replyNumbers[operation.id] : undefined;
    return { ...(await readReply(unread, draft, { auto: readByContentType, events: readEvents, numbers })), response };
  }

  return {
    ...Object.fromEntries(METHODS.map((method) => [method, (path: string, init?: Init) => call(method, path, init)])),
    request: (method: string, path: string, init?: Init) => call(method.toUpperCase() as HttpMethod, path, init),
    use: client.use,
    eject: client.eject,
  } as unknown as ApiClient<Paths>;
}
