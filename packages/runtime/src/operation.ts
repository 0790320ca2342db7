export type HttpMethod = "GET" | "PUT" | "POST" | "DELETE" | "OPTIONS" | "HEAD" | "PATCH" | "TRACE";

/** What calling an operation does: nothing lasting, a change to the log-in's own state, or a change to the account. */
export type Effect = "read" | "session" | "write";

export interface Parameter {
  readonly name: string;
  readonly in: "path" | "query" | "header" | "cookie";
  readonly required?: boolean;
  /** The JSON type, for help texts and command lines. */
  readonly type?: string;
  /** Joins an array into one value. Without it, the name is repeated for each item. */
  readonly separator?: string;
  /**
   * Writes an object as `name[key]=value`, any value as JSON, or a path parameter as `.value` or `;name=value`.
   * Without it, an object's keys become parameters.
   */
  readonly style?: "deepObject" | "json" | "label" | "matrix";
  /** In a path or a header, writes an object as `key=value` and not as `key,value`. */
  readonly explode?: boolean;
  /** Leaves characters such as `/` and `:` as they are. */
  readonly allowReserved?: boolean;
}

/** How one field of a query, a form or a multipart body is written. */
export interface FieldRule extends Pick<Parameter, "name" | "separator" | "style" | "allowReserved"> {
  /** The media types that a part may have. */
  readonly contentType?: string;
}

/** Where one credential goes. */
export interface SecurityScheme {
  /** Its name in the description. */
  readonly id: string;
  readonly in: "header" | "query" | "cookie";
  readonly name: string;
  /** The word before the credential in `Authorization`, such as `Bearer`. */
  readonly prefix?: string;
}

/** A reply that goes on: server-sent events, or a JSON value on each line. */
export interface EventStream {
  readonly framing: "sse" | "lines";
  /** What an event holds. `"items"` is JSON in which a list stands for several events. */
  readonly data: "json" | "items" | "text";
}

/** One row of a generated operation table. */
export interface Operation {
  readonly id: string;
  readonly method: HttpMethod;
  /** The path template, relative to `server`. */
  readonly path: string;
  /** The base URL that the description gives, without a trailing slash; empty where it gives none. */
  readonly server: string;
  readonly summary?: string;
  readonly effect: Effect;
  /** The rate-limit buckets that a call draws on. */
  readonly buckets?: readonly string[];
  readonly parameters?: readonly Parameter[];
  /** The media type of the request body, where there is one. */
  readonly requestType?: string;
  /** The fields of a form or multipart body that are not written in the default way. */
  readonly formFields?: readonly FieldRule[];
  /** How to read a successful reply that is not always JSON; `"auto"` goes by its Content-Type. */
  readonly replyAs?: "text" | "blob" | "auto" | "events";
  /** The media type to ask for under each `parseAs`, where there is a choice. `json` is the default call's. */
  readonly accept?: Readonly<Record<string, string>>;
  readonly events?: EventStream;
  /** The ways to authenticate. Each needs all of its schemes. */
  readonly security?: readonly (readonly SecurityScheme[])[];
  /** Set on a WebSocket upgrade, which is not a REST call. */
  readonly websocket?: boolean;
}

/** At most `limit` calls in any span of `seconds`, or at most `concurrent` under way at once. */
export type RateLimit = { readonly limit: number; readonly seconds: number } | { readonly concurrent: number };

/** The limits of each bucket. All of a bucket's limits hold together. */
export type RateLimits = Readonly<Record<string, readonly RateLimit[]>>;

export interface ValidationIssue {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** The part of a zod schema that validation needs, so that its users need not load zod's types. */
export interface Validator {
  safeParse(
    value: unknown,
  ): { success: true } | { success: false; error: { readonly issues: readonly ValidationIssue[] } };
}

export interface OperationSchemas {
  /** The parameters of each location, as one object. */
  readonly parameters?: Readonly<Partial<Record<Parameter["in"], Validator>>>;
  /** The request body. */
  readonly request?: Validator;
  /** Reply bodies by status: `"200"`, `"4XX"` or `"default"`. */
  readonly responses: Readonly<Record<string, Validator>>;
}

/** Copies what `parseJson` made of an operation's reply, with no `bigint` where its type says `number`. */
export type NumberReader = (data: unknown, status: number) => unknown;

/** What a client package's `schemas` entry point exports beside its named schemas. */
export interface SchemaTable {
  /** By operation id. */
  readonly operationSchemas: Readonly<Record<string, OperationSchemas>>;
  /** Stream frames, by their name under the description's `x-messages`. */
  readonly messageSchemas: Readonly<Record<string, Validator>>;
  /** By operation id. */
  readonly replyNumbers?: Readonly<Record<string, NumberReader>>;
}

/** The entry for a reply with this status, by OpenAPI's order of precedence. */
export function byStatus<T>(entries: Readonly<Record<string, T>> | undefined, status: number): T | undefined {
  const fallback = "default";
  return entries?.[status] ?? entries?.[`${Math.floor(status / 100)}XX`] ?? entries?.[fallback];
}

/** The schema for a reply with this status. */
export function responseSchema(schemas: OperationSchemas | undefined, status: number): Validator | undefined {
  return byStatus(schemas?.responses, status);
}
