import { simulate } from "@brokerline/simulator";
import { input, report } from "../harness/probe.js";
import { startReplay } from "../harness/replay.js";
import { serveTicks } from "../harness/ticks.js";

export interface ServerSettings {
  readonly broker: "ibkr" | "schwab" | "questrade";
  readonly positions?: number;
  /** Serve the simulator itself, with the broker's rate limits, and not recordings of it. */
  readonly limits?: boolean;
}

export interface Served {
  readonly broker: ServerSettings["broker"];
  /** For the broker's factory. */
  readonly options: object;
  readonly url: string;
  readonly accountId: string;
  readonly symbols: readonly string[];
}

const { broker, positions = 1, limits = false } = input<ServerSettings>();
const sim = await simulate(broker, { time: "real", tickMs: 0, positions, limits });
// The rest, such as the clock and the store, cannot cross to another process.
const options = Object.fromEntries(Object.entries(sim.options).filter(([, value]) => typeof value === "string"));
const served: Served = { broker, options, url: sim.url, accountId: sim.accountId, symbols: sim.symbols };

if (limits) report(served);
else {
  const { server, url } = await startReplay(sim.url);
  serveTicks(server, broker);
  const moved: Served = JSON.parse(JSON.stringify(served).replaceAll(sim.url, url));
  report(
    broker === "schwab" ? { ...moved, options: { ...moved.options, streamUrl: url.replace("http", "ws") } } : moved,
  );
}

// The harness holds the other end, so the server cannot outlive it.
process.stdin.on("end", () => process.exit()).resume();
