export type { ChangeKind, SpecChange } from "./change.js";
export { diffSpecs } from "./diff.js";
export { type DiffFormat, formatDiff } from "./format.js";
