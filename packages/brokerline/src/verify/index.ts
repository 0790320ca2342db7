export type { VerifyCheck, VerifyReport } from "./report.js";
export type { VerifyProgress } from "./run.js";
export { type VerifySettings, verify } from "./verify.js";
