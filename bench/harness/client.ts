import { type BrokerOptions, memoryStore } from "brokerline";
import { type Ibkr, ibkr } from "brokerline/ibkr";
import { type Schwab, type SchwabOptions, schwab } from "brokerline/schwab";
import type { Served } from "../servers/broker.js";

/** Everything is on, and the limiter is set out of reach. A reply that breaks its schema spoils the run. */
function common(): BrokerOptions {
  return { store: memoryStore(), validate: "strict", rateLimits: { overall: [{ limit: 1e9, seconds: 1 }] } };
}

export function clientOf({ broker, options }: Served): Ibkr | Schwab {
  const all = { ...options, ...common() };
  return broker === "ibkr" ? ibkr(all) : schwab(all as SchwabOptions);
}
