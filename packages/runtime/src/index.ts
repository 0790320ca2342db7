export { parseJson, stringifyJson } from "./json.js";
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
