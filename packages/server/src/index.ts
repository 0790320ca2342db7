export { openApiDocument } from "./openapi.js";
export type { SidecarLimits, SidecarOptions } from "./options.js";
export type { RouteInfo } from "./routes/route.js";
export { routes } from "./routes/table.js";
export { type Sidecar, startSidecar } from "./sidecar.js";
