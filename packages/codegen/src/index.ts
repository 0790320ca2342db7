export { type ChangeKind, type DiffFormat, diffSpecs, formatDiff, type SpecChange } from "./diff/index.js";
export { type Document, SpecError } from "./document/index.js";
export { filterOperations, type OperationFilter } from "./generate/filter.js";
export { type GeneratedFiles, type GenerateOptions, generateClient } from "./generate/index.js";
export { writeClient } from "./generate/write.js";
export {
  type Capture,
  type CaptureTarget,
  type Learned,
  type LearnOptions,
  learn,
  type SkippedCapture,
} from "./learn/index.js";
export { type LoadOptions, loadSpec } from "./load/index.js";
export { type Change, type Normalized, type NormalizeOptions, normalize } from "./normalize/index.js";
export { loadOverlay, type Overlay, type OverlayAction, type OverlayInput } from "./overlay/index.js";
