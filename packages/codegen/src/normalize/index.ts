export { type Normalized, type NormalizeOptions, normalize } from "./normalize.js";
export { noticesOf } from "./notices.js";
export type { Change } from "./rule.js";
export { RULES } from "./rules/index.js";
