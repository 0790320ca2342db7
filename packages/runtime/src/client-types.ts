// openapi-fetch's own `Client` type maps every body key by key, which breaks open enums, tuples and fields that are
// always null. These types describe the same calls and leave bodies as the description gives them.
import type { ClientOptions as FetchClientOptions, Middleware } from "openapi-fetch";
import type { HttpMethod, Operation, SecurityScheme } from "./operation.js";

/** Replaces the description's server: for every operation, or for each in turn. */
export type BaseUrl = string | ((operation: Operation) => string);

/** A token or a key. The `basic` scheme takes a user name and a password. */
export type Credential = string | { username: string; password: string };

type GetCredential = (
  scheme: SecurityScheme,
  operation: Operation,
) => Credential | undefined | Promise<Credential | undefined>;

/** Credentials by the name of their security scheme; or one for whichever scheme an operation needs. */
export type Auth<Scheme extends string = string> =
  { readonly [Name in Scheme]?: Credential | GetCredential | undefined } | GetCredential | string;

export interface SuccessfulReply {
  readonly operation: Operation;
  /** The parsed body, or one event's data. */
  readonly data: unknown;
  readonly response: Response;
}

export type ReplyCheck = (reply: SuccessfulReply) => void;

export interface ClientOptions<Scheme extends string = string>
  extends Omit<FetchClientOptions, "baseUrl" | "fetch" | "requestInitExt"> {
  /** Each credential goes where its scheme says, and only to the operations that need it. A function is asked on each call. */
  auth?: Auth<Scheme>;
  /** Sees the JSON of each successful reply, and may throw. `replyValidator` makes one from the schemas. */
  validate?: ReplyCheck;
  baseUrl?: BaseUrl;
  /** Sends the request. `operation` is undefined for a path that the description lacks. */
  fetch?: (request: Request, operation: Operation | undefined) => Promise<Response>;
}

interface ParsedAs<Json, Events = never> {
  json: Json;
  events: Events;
  text: string;
  blob: Blob;
  arrayBuffer: ArrayBuffer;
  stream: Response["body"];
}

export type ParseAs = keyof ParsedAs<unknown>;

/** What any call takes beside its parameters and body. */
export interface CallOptions<As extends ParseAs = ParseAs> extends Omit<ClientOptions, "body" | "method"> {
  /** Reads a successful reply in this way, whatever the description says. */
  parseAs?: As;
  middleware?: Middleware[];
}

type Content<Holder> = Holder extends { content: infer ByMediaType } ? ByMediaType[keyof ByMediaType] : undefined;
type JsonType = `${string}${"/" | "+"}json${"" | `;${string}`}`;
/** A call asks for JSON where that is on offer, and else for events. */
type Preferred<Holder> = Holder extends { content: infer ByMediaType }
  ? FirstOf<
      Exclude<ByMediaType[keyof ByMediaType & JsonType], AsyncIterable<unknown>>,
      FirstOf<Events<Holder>, Content<Holder>>
    >
  : undefined;
type FirstOf<Wanted, Other> = [Wanted] extends [never] ? Other : Wanted;
type Events<Holder> = Extract<Content<Holder>, AsyncIterable<unknown>>;
type AllOptional<T> = Record<never, never> extends T ? true : false;

type ParamsOption<Op> = Op extends { parameters: infer Params }
  ? AllOptional<Params> extends true
    ? { params?: Params }
    : { params: Params }
  : never;

type BodyOption<Op> = Op extends { requestBody: infer Body }
  ? { body: Content<Body> }
  : { body?: Op extends { requestBody?: infer Body } ? Content<Body> : never };

/** Distributes, since the compiler would otherwise pair the parameters of each operation with the body of every other. */
type Inputs<Op> = Op extends unknown ? ParamsOption<Op> & BodyOption<Op> : never;

/** The second argument of a call to this operation. */
export type ApiInit<Op, As extends ParseAs = "json"> = Inputs<Op> & CallOptions<As>;

type Arguments<Op, Init> = AllOptional<Inputs<Op>> extends true ? [init?: Init] : [init: Init];
type InitArguments<Op, As extends ParseAs> = Arguments<Op, ApiInit<Op, As>>;

type Responses<Op> = Op extends { responses: infer ByStatus } ? ByStatus : never;
type Successful<Status> = Status extends string | number ? (`${Status}` extends `2${string}` ? Status : never) : never;
type SuccessStatus<ByStatus> = [Successful<keyof ByStatus>] extends [never]
  ? keyof ByStatus & "default"
  : Successful<keyof ByStatus>;
type Successes<ByStatus> = ByStatus[SuccessStatus<ByStatus> & keyof ByStatus];
type Data<ByStatus, As extends ParseAs> = ParsedAs<
  [SuccessStatus<ByStatus>] extends [never] ? unknown : Preferred<Successes<ByStatus>>,
  Events<Successes<ByStatus>>
>[As];
type ErrorBody<ByStatus> = NonNullable<Content<ByStatus[Exclude<keyof ByStatus, Successful<keyof ByStatus>>]>>;

/** The `error` of a failed reply that has no body, so that `if (error)` never misses a failure. */
export interface EmptyError {
  status: number;
  message: string;
}

/** The keys of the described errors stay readable on the union. */
type OrEmpty<Body> = [Body] extends [never]
  ? EmptyError
  : Body | (EmptyError & { [Key in Exclude<keyof Body, keyof EmptyError>]?: undefined });

/** `data` after a 2xx status, else `error`. */
export type ApiResult<Op, As extends ParseAs = "json"> =
  | { data: Data<Responses<Op>, As>; error?: never; response: Response }
  | { data?: never; error: OrEmpty<ErrorBody<Responses<Op>>>; response: Response };

type Method = Lowercase<HttpMethod>;
type PathsWith<Paths, M extends Method> = {
  [Path in keyof Paths]: Paths[Path] extends Record<M, object> ? Path : never;
}[keyof Paths];
type OperationAt<Item, M extends Method> = Item extends Record<M, infer Op> ? Op : never;

type Call<Paths, M extends Method> = <Path extends PathsWith<Paths, M>, As extends ParseAs = "json">(
  path: Path,
  ...init: InitArguments<OperationAt<Paths[Path], M>, As>
) => Promise<ApiResult<OperationAt<Paths[Path], M>, As>>;

/** An openapi-fetch client: a function for each HTTP method, and middleware. */
export type ApiClient<Paths> = { [M in Method as Uppercase<M>]: Call<Paths, M> } & {
  request<M extends Method, Path extends PathsWith<Paths, M>, As extends ParseAs = "json">(
    method: M,
    path: Path,
    ...init: InitArguments<OperationAt<Paths[Path], M>, As>
  ): Promise<ApiResult<OperationAt<Paths[Path], M>, As>>;
  use(...middleware: Middleware[]): void;
  eject(...middleware: Middleware[]): void;
};

/** What only openapi-fetch can do, so that a function has it through `client` alone. */
type FetchClientOnly = "querySerializer" | "bodySerializer" | "pathSerializer" | "Request";

/** The settings of the operations' functions. */
export interface FunctionOptions<Scheme extends string = string> extends Omit<ClientOptions<Scheme>, FetchClientOnly> {
  /** Sends the call through a client from `createClient`, with its settings and middleware. */
  client?: { request(method: never, path: never, ...init: never): Promise<unknown> };
}

/** The function of one operation. */
export type ApiFunction<Op, Scheme extends string = string> = <As extends ParseAs = "json">(
  ...init: Arguments<Op, Inputs<Op> & Omit<FunctionOptions<Scheme>, "body" | "method"> & { parseAs?: As }>
) => Promise<ApiResult<Op, As>>;

/** One event of a stream. */
export interface ServerEvent<Data> {
  readonly data: Data;
  /** Its type: `"message"` unless the server names another. */
  readonly event: string;
  /** The last id that the server gave. Send it as `Last-Event-ID` to go on from here. */
  readonly id?: string;
}

/** What a call to this operation gives as `data`. */
export type ApiData<Op> = Data<Responses<Op>, "json">;
