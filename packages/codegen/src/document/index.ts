export * from "./json.js";
export * from "./names.js";
export * from "./operations.js";
export * from "./payloads.js";
export * from "./pointer.js";
export * from "./ref.js";
export * from "./schemas.js";
export * from "./spec-error.js";
export type * from "./types.js";
