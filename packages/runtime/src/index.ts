export { encodeFields, fieldText } from "./fields.js";
export { parseJson, stringifyJson } from "./json.js";
export { type BodyKind, bodyKind } from "./media-type.js";
export type {
  Effect,
  HttpMethod,
  Operation,
  OperationSchemas,
  Parameter,
  RateLimit,
  RateLimits,
  SchemaTable,
  ValidationIssue,
  Validator,
} from "./operation.js";
export { responseSchema } from "./operation.js";
