import { finished } from "node:stream/promises";
import { setTimeout as delay } from "node:timers/promises";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { createMcpServer, type McpOptions } from "./server.js";
import type { Brokers } from "./tools/profiles.js";

export interface StdioOptions extends McpOptions {
  /** Stops the server, as the end of its input does. */
  readonly signal?: AbortSignal | undefined;
}

/** How long calls may still take once the input has ended, so that requests piped in get their answers. */
const GRACE_MS = 5_000;

/** Serves on standard input and output until either closes. It logs to standard error, and leaves the broker open. */
export async function serveStdio(broker: Brokers, options: StdioOptions = {}): Promise<void> {
  const service = createMcpServer(broker, { log: (line) => console.error(line), ...options });
  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  const signal = AbortSignal.any([stopping.signal, ...(options.signal ? [options.signal] : [])]);
  const transport = new StdioServerTransport();
  transport.onclose = stop;
  // A client that has gone must not crash the process while an order is out.
  process.stdout.on("error", stop);
  await service.connect(transport);

  await finished(process.stdin, { writable: false, signal }).catch(() => {});
  // The last request reaches its tool a turn after it was read.
  await delay(0);
  await Promise.race([service.idle(), delay(GRACE_MS, undefined, { signal }).catch(() => {})]);
  await service.close();
  stop();
}
