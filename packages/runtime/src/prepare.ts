// How a request is made from the description, whether openapi-fetch sends it or an operation's own function does.
import { mergeHeaders } from "openapi-fetch";
import type { CallOptions, ClientOptions } from "./client-types.js";
import type { Fields } from "./fields.js";
import type { Operation } from "./operation.js";
import { baseUrlOf, fillPath, headerFields } from "./request.js";

export interface Init extends CallOptions {
  params?: { path?: Fields; query?: Fields; header?: Fields; cookie?: Fields };
  body?: unknown;
}

/** A request while it is being written. */
export interface Draft {
  readonly operation: Operation;
  readonly init: Init;
  readonly baseUrl: string;
  /** Encoded, and relative to `baseUrl`. */
  readonly path: string;
  /** Encoded pieces of the query. */
  readonly search: string[];
  readonly headers: Headers;
  body?: unknown;
}

/** Writes a part that only some requests have. It is handed in, so that a bundle holds it only for those. */
export type Writer = (draft: Draft) => void;

/** A call's own settings over the shared ones, apart from the headers, which `prepare` merges. */
export function mergeInit(shared: Init, own: Init = {}): Init {
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  return { ...shared, headers: {}, ...Object.fromEntries(given) };
}

/** Waits for nothing, so that a caller who goes on to change the body changes only the next request. */
export function prepare(operation: Operation, init: Init, shared: ClientOptions, writers: readonly Writer[]): Draft {
  const baseUrl = baseUrlOf(operation, init.baseUrl);
  if (!/^[a-z][a-z\d+.-]*:\/\//i.test(baseUrl) && !("location" in globalThis)) {
    throw new TypeError(`No host is known for ${operation.method} ${operation.path}: pass an absolute URL as baseUrl`);
  }
  const fill = (template = ""): string =>
    init.pathSerializer ? template : fillPath(template, init.params?.path, operation);
  // Some descriptions tell operations at one path apart by a fixed query or a fragment.
  const [, path, fixedQuery] = /^([^?#]*)\??([^#]*)/.exec(operation.path) ?? [];
  const accept = operation.accept?.[init.parseAs ?? "json"];
  const headers = mergeHeaders({ accept }, shared.headers, init.headers, headerFields(init.params?.header, operation));
  const draft = { operation, init, baseUrl, path: fill(path), search: [fill(fixedQuery)], headers };
  for (const write of writers) write(draft);
  return draft;
}

export function searchOf({ search }: Draft): string {
  return search.filter(Boolean).join("&");
}

/** The global is looked up for each call, so that msw can be started after the client is made. */
export function send(request: Request, { fetch: own }: Init, operation: Operation | undefined): Promise<Response> {
  return own && own !== fetch ? own(request, operation) : fetch(request);
}
