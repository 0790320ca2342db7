export { accepts, type FitOptions } from "./fit.js";
export { inferSchema } from "./infer.js";
export { openConstant, type Widening, widen } from "./widen.js";
