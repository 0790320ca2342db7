import createFetchClient, { type Client, type Middleware, mergeHeaders } from "openapi-fetch";
import type { ApiClient, CallOptions, ClientOptions } from "./client-types.js";
import { encodeFields, type Fields } from "./fields.js";
import { bodyKind } from "./media-type.js";
import type { HttpMethod, Operation } from "./operation.js";
import { errorOf, readData } from "./reply.js";
import { baseUrlOf, cookieHeader, encodeBody, fillPath, headerFields } from "./request.js";

export type {
  ApiClient,
  ApiInit,
  ApiResult,
  BaseUrl,
  CallOptions,
  ClientOptions,
  EmptyError,
  ParseAs,
} from "./client-types.js";

const METHODS: readonly HttpMethod[] = ["GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE"];

interface Init extends CallOptions {
  params?: { path?: Fields; query?: Fields; header?: Fields; cookie?: Fields };
  body?: unknown;
}

interface Result {
  data?: unknown;
  error?: unknown;
  response: Response;
}

/** openapi-fetch's client without its types, which the generated ones replace. */
type UntypedClient = Pick<Client<object>, "use" | "eject"> & {
  request(method: string, path: string, init: object): Promise<Result>;
};

function mediaTypeOf(operation: Operation, init: Init): string {
  if (init.body instanceof FormData) return "multipart/form-data";
  const given = init.headers && mergeHeaders(init.headers).get("content-type");
  return given ?? operation.requestType ?? "application/json";
}

function headersOf(init: Init, options: ClientOptions, mediaType: string): ClientOptions["headers"] {
  if (!mediaType && !init.headers && !init.params?.cookie) return options.headers;
  const headers = mergeHeaders(options.headers, init.headers);
  if (init.params?.cookie) headers.append("cookie", cookieHeader(init.params.cookie));
  // `fetch` writes a multipart type itself, with the boundary.
  if (bodyKind(mediaType) === "multipart") headers.delete("content-type");
  else if (mediaType) headers.set("content-type", mediaType);
  return headers;
}

/** The settings that make openapi-fetch send a request as the description says. */
function describedInit(operation: Operation, init: Init, options: ClientOptions): object {
  const baseUrl = baseUrlOf(operation, init.baseUrl ?? options.baseUrl);
  if (!/^[a-z][a-z\d+.-]*:\/\//i.test(baseUrl) && !("location" in globalThis)) {
    throw new TypeError(`No host is known for ${operation.method} ${operation.path}: pass an absolute URL as baseUrl`);
  }
  const mediaType = init.body === undefined ? "" : mediaTypeOf(operation, init);
  // Some descriptions tell operations at one path apart by a fixed query or a fragment.
  const [, path = "", fixedQuery] = /^([^?#]*)(?:\?([^#]*))?/.exec(operation.path) ?? [];
  const queryRules = operation.parameters?.filter((parameter) => parameter.in === "query");
  const writeQuery = (query: Fields): string =>
    [fixedQuery && fillPath(fixedQuery, init.params?.path), encodeFields(query, queryRules)].filter(Boolean).join("&");
  return {
    ...init,
    baseUrl,
    headers: headersOf(init, options, mediaType),
    params: { path: {}, ...init.params, ...(init.params?.header && { header: headerFields(init.params.header) }) },
    pathSerializer:
      init.pathSerializer ?? options.pathSerializer ?? (() => baseUrl + fillPath(path, init.params?.path)),
    querySerializer: init.querySerializer ?? options.querySerializer ?? writeQuery,
    bodySerializer:
      init.bodySerializer ?? options.bodySerializer ?? ((body: unknown) => encodeBody(body, mediaType, operation)),
  };
}

/** An openapi-fetch client that follows an operation table, and keeps integers beyond 2^53 exact both ways. */
export function createApiClient<Paths>(
  operations: Readonly<Record<string, Operation>>,
  options: ClientOptions = {},
): ApiClient<Paths> {
  const table = new Map(Object.values(operations).map((row) => [`${row.method} ${row.path}`, row]));
  const servers = new Set(Array.from(table.values(), (row) => row.server));
  const [server = ""] = servers.size === 1 ? servers : [];
  const { baseUrl: _baseUrl, fetch: _fetch, headers: _headers, ...fetchOptions } = options;
  const client = createFetchClient<object>(fetchOptions) as unknown as UntypedClient;

  // openapi-fetch reads a failure's body with JSON.parse, which rounds. The first middleware sees the reply last.
  const failures = new WeakMap<Response, string>();
  const keepFailure: Middleware = {
    async onResponse({ response }): Promise<undefined> {
      if (!response.ok) failures.set(response, await response.clone().text());
    },
  };
  client.use(keepFailure);

  async function call(method: HttpMethod, path: string, init: Init = {}): Promise<Result> {
    const known = table.get(`${method} ${path}`);
    const operation: Operation = known ?? { id: "", method, path, server, effect: "write", replyAs: "auto" };
    const send = init.fetch ?? options.fetch;
    const isRaw = init.parseAs !== undefined && init.parseAs !== "json";
    const result = await client.request(method, path, {
      ...describedInit(operation, init, options),
      parseAs: isRaw ? init.parseAs : "stream",
      // The global is looked up for each call, so that msw can be started after the client is made.
      fetch: (request: Request) => (send && send !== fetch ? send(request, known) : fetch(request)),
    });
    const { response } = result;
    if (!response.ok) return { error: errorOf(response, failures.get(response), result.error), response };
    if (isRaw) return result;
    const hasBody = response.status !== 204 && method !== "HEAD";
    return { data: hasBody ? await readData(response, operation) : undefined, response };
  }

  return {
    ...Object.fromEntries(METHODS.map((method) => [method, (path: string, init?: Init) => call(method, path, init)])),
    request: (method: string, path: string, init?: Init) => call(method.toUpperCase() as HttpMethod, path, init),
    use: client.use,
    eject: client.eject,
  } as unknown as ApiClient<Paths>;
}
