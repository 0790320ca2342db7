// openapi-fetch's own `Client` type maps every body key by key, which breaks open enums, tuples and fields that are
// always null. These types describe the same calls and leave bodies as the description gives them.
import type { ClientOptions as FetchClientOptions, Middleware } from "openapi-fetch";
import type { HttpMethod, Operation } from "./operation.js";

/** Replaces the description's server: for every operation, or for each in turn. */
export type BaseUrl = string | ((operation: Operation) => string);

export interface ClientOptions extends Omit<FetchClientOptions, "baseUrl" | "fetch" | "requestInitExt"> {
  baseUrl?: BaseUrl;
  /** Sends the request. `operation` is undefined for a path that the description lacks. */
  fetch?: (request: Request, operation: Operation | undefined) => Promise<Response>;
}

interface ParsedAs<Json> {
  json: Json;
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
type AllOptional<T> = Record<never, never> extends T ? true : false;

type ParamsOption<Op> = Op extends { parameters: infer Params }
  ? AllOptional<Params> extends true
    ? { params?: Params }
    : { params: Params }
  : never;

type BodyOption<Op> = Op extends { requestBody: infer Body }
  ? { body: Content<Body> }
  : { body?: Op extends { requestBody?: infer Body } ? Content<Body> : never };

/** The second argument of a call to this operation. */
export type ApiInit<Op, As extends ParseAs = "json"> = ParamsOption<Op> & BodyOption<Op> & CallOptions<As>;

type InitArguments<Op, As extends ParseAs> =
  AllOptional<ParamsOption<Op> & BodyOption<Op>> extends true ? [init?: ApiInit<Op, As>] : [init: ApiInit<Op, As>];

type Responses<Op> = Op extends { responses: infer ByStatus } ? ByStatus : never;
type Successful<Status> = Status extends string | number ? (`${Status}` extends `2${string}` ? Status : never) : never;
type SuccessStatus<ByStatus> = [Successful<keyof ByStatus>] extends [never]
  ? keyof ByStatus & "default"
  : Successful<keyof ByStatus>;
type Data<ByStatus> = [SuccessStatus<ByStatus>] extends [never]
  ? unknown
  : Content<ByStatus[SuccessStatus<ByStatus> & keyof ByStatus]>;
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
  | { data: ParsedAs<Data<Responses<Op>>>[As]; error?: never; response: Response }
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
