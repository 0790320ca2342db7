import { input, peakMiB, report } from "../harness/probe.js";
import type { Served } from "../servers/broker.js";

export type ImportResult = { ms: number; processMs: number; peakMiB: number };

const { specifier, server } = input<{ specifier: string; server?: Served }>();
const start = performance.now();
const loaded = await import(specifier);
if (server) {
  const { ibkr } = loaded as typeof import("brokerline/ibkr");
  const accounts = await ibkr({ ...server.options, validate: "strict" }).accounts();
  if (accounts[0]?.id !== server.accountId) throw new Error("The reply did not hold the account");
}
const processMs = performance.now();
report({ ms: processMs - start, processMs, peakMiB: peakMiB() } satisfies ImportResult);
process.exit();
