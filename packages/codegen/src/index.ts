export { type DiffFormat, diffSpecs, formatDiff, type SpecChange } from "./diff/index.js";
export { type Document, SpecError } from "./document/index.js";
export { type GeneratedFiles, type GenerateOptions, generateClient } from "./generate/index.js";
export { writeClient } from "./generate/write.js";
export { type Capture, type Learned, learn } from "./learn/index.js";
export { loadSpec, mergeDocuments } from "./load/index.js";
export { normalize } from "./normalize/index.js";
export { loadOverlay, type Overlay } from "./overlay/index.js";
