export { encodeFields, fieldText } from "./fields.js";
export { mayHoldBigInteger, parseJson, stringifyJson } from "./json.js";
export { type BodyKind, bodyKind } from "./media-type.js";
export { withTypedNumbers } from "./numbers.js";
export type {
  Effect,
  HttpMethod,
  NumberPlaces,
  Operation,
  OperationSchemas,
  Parameter,
  RateLimit,
  RateLimits,
  ReplyNumbers,
  SchemaTable,
  SecurityScheme,
  ValidationIssue,
  Validator,
} from "./operation.js";
export { responseSchema } from "./operation.js";
