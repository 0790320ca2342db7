export { createMcpServer, type McpOptions, type McpService } from "./server.js";
export { type StdioOptions, serveStdio } from "./stdio.js";
