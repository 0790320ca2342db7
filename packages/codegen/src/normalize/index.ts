export { type Normalized, type NormalizeOptions, normalize } from "./normalize.js";
export type { Change } from "./rule.js";
export { RULES } from "./rules/index.js";
