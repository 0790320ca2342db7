export { copyShared, openConstant, type Widening } from "./edits.js";
export { accepts, type FitOptions } from "./fit.js";
export { inferSchema } from "./infer.js";
export { doubtAbout, isUnrelated } from "./plausible.js";
export { tryWidening } from "./widen.js";
