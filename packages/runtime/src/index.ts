export { encodeFields, fieldText } from "./fields.js";
export { mayHoldBigInteger, parseJson, stringifyJson } from "./json.js";
export { type BodyKind, bodyKind } from "./media-type.js";
export type {
  Effect,
  HttpMethod,
  NumberReader,
  Operation,
  OperationSchemas,
  Parameter,
  RateLimit,
  RateLimits,
  SchemaTable,
  SecurityScheme,
  ValidationIssue,
  Validator,
} from "./operation.js";
export { responseSchema } from "./operation.js";
