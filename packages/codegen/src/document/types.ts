/** Any JSON object. Integers beyond 2^53 are `bigint`. */
export type JsonObject = Record<string, unknown>;

export type Method = "get" | "put" | "post" | "delete" | "options" | "head" | "patch" | "trace";
export type SchemaType = "string" | "number" | "integer" | "boolean" | "object" | "array" | "null";

/** An OpenAPI document as plain data. The field types are a promise only once it has been normalized. */
export interface Document extends JsonObject {
  openapi?: string;
  info?: { title?: string; version?: string; description?: string } & JsonObject;
  servers?: Server[];
  paths?: Record<string, PathItem>;
  components?: Components;
  security?: SecurityRequirement[];
  "x-messages"?: Record<string, Message>;
}

export interface Components extends JsonObject {
  schemas?: Record<string, Schema>;
  securitySchemes?: Record<string, JsonObject>;
}

export interface Server extends JsonObject {
  url: string;
  variables?: Record<string, { default: string; enum?: string[] }>;
}

export type SecurityRequirement = Record<string, string[]>;

export interface PathItem extends JsonObject, Partial<Record<Method, Operation>> {
  servers?: Server[];
  parameters?: Parameter[];
}

export interface Operation extends JsonObject {
  operationId?: string;
  summary?: string;
  description?: string;
  deprecated?: boolean;
  tags?: string[];
  servers?: Server[];
  security?: SecurityRequirement[];
  parameters?: Parameter[];
  requestBody?: RequestBody;
  responses?: Record<string, Response>;
  "x-effect"?: "read" | "session" | "write";
  "x-rate-limit"?: string[];
  "x-other-tags"?: string[];
  "x-websocket"?: boolean;
}

/** What parameters, headers and media types share: a schema and examples of it. */
export interface MediaType extends JsonObject {
  schema?: Schema;
  example?: unknown;
  examples?: Record<string, Example>;
}

export interface Example extends JsonObject {
  summary?: string;
  value?: unknown;
}

export interface Header extends MediaType {
  description?: string;
  required?: boolean;
  style?: string;
  explode?: boolean;
  content?: Record<string, MediaType>;
}

export interface Parameter extends Header {
  name: string;
  in: "path" | "query" | "header" | "cookie";
}

export interface RequestBody extends JsonObject {
  description?: string;
  required?: boolean;
  content?: Record<string, MediaType>;
}

export interface Response extends JsonObject {
  description?: string;
  headers?: Record<string, Header>;
  content?: Record<string, MediaType>;
}

/** A socket frame, under the root's `x-messages`. */
export interface Message extends JsonObject {
  summary?: string;
  direction?: "send" | "receive";
  schema?: Schema;
  examples?: unknown[];
}

export interface Schema extends JsonObject {
  $ref?: string;
  type?: SchemaType | SchemaType[];
  format?: string;
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  examples?: unknown[];
  title?: string;
  description?: string;
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  required?: string[];
  items?: Schema;
  prefixItems?: Schema[];
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  discriminator?: { propertyName: string; mapping?: Record<string, string> };
  pattern?: string;
  readOnly?: boolean;
  writeOnly?: boolean;
}
