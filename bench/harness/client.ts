import { memoryStore } from "brokerline";
import { type Ibkr, ibkr } from "brokerline/ibkr";
import { type Schwab, type SchwabOptions, schwab } from "brokerline/schwab";
import type { Served } from "../servers/broker.js";

const HIGH = [{ limit: 1e9, seconds: 1 }];

/** Everything is on, and the limiter is set out of reach. A reply that breaks its schema spoils the run. */
export function clientOf({ broker, options }: Served): Ibkr | Schwab {
  const common = { ...options, store: memoryStore(), validate: "strict" } as const;
  return broker === "ibkr"
    ? ibkr({ ...common, rateLimits: { overall: HIGH, tickle: HIGH } })
    : schwab({ ...(options as SchwabOptions), ...common, rateLimits: { overall: HIGH } });
}
