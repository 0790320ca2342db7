export { LIMITS } from "../document/limits.js";
export { decodeText } from "./decode.js";
export { completeSpec, loadSpec } from "./load-spec.js";
export { mergeDocuments } from "./merge.js";
export { parseData, readData } from "./read-data.js";
export type { LoadOptions } from "./sources.js";
