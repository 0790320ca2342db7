export { createMcpServer, type McpOptions, type McpService, type McpTransport } from "./server.js";
export { type StdioOptions, serveStdio } from "./stdio.js";
export type { Brokers } from "./tools/profiles.js";
