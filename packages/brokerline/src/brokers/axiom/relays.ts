import { asBrokerError, type BrokerError, isBrokerError } from "../../core/errors.js";
import type { CallOptions } from "../../model/options.js";
import type { AxiomOptions } from "./options.js";
import type { Parts } from "./parts.js";

const TIMEOUT_MS = 5000;
const TIP_ACCOUNTS = { jsonrpc: "2.0", id: 1, method: "getTipAccounts" } as const;

type Relay = readonly [name: string, probe: "relayPing" | "relayHealth" | "relayTipAccounts", url: string];

const RELAYS: readonly Relay[] = [
  ["nozomi", "relayPing", "https://nozomi.temporal.xyz"],
  ["helius", "relayPing", "https://sender.helius-rpc.com"],
  ...["slc", "london", "frankfurt", "ny", "tokyo"].map(
    (place): Relay => [`jito-${place}`, "relayTipAccounts", `https://${place}.mainnet.block-engine.jito.wtf`],
  ),
  ...["la1", "ny3", "de1", "ams1", "jp1"].map(
    (place): Relay => [`0slot-${place}`, "relayHealth", `https://${place}.0slot.trade`],
  ),
];

export interface AxiomRelayHealth {
  name: string;
  ok: boolean;
  /** Until it answered or failed, with the time that it took to connect. */
  latencyMs: number;
  error?: BrokerError | undefined;
}

/** Asks each once, all at the same time. */
export function relayHealth(
  { context: { clock }, transport }: Parts,
  { baseUrl, relayUrl = baseUrl }: AxiomOptions,
  { signal }: CallOptions = {},
): Promise<AxiomRelayHealth[]> {
  return Promise.all(
    RELAYS.map(async ([name, probe, url]) => {
      const call = { baseUrl: relayUrl ?? url, anonymous: true, retries: 0, timeoutMs: TIMEOUT_MS, signal };
      const began = clock.now();
      try {
        if (probe === "relayTipAccounts")
          await transport.call(probe, { ...call, body: { ...TIP_ACCOUNTS, params: [] } });
        else await transport.call(probe, { ...call, expect: "any" });
        return { name, ok: true, latencyMs: clock.now() - began };
      } catch (error) {
        if (isBrokerError(error, "aborted", "closed")) throw error;
        return { name, ok: false, latencyMs: clock.now() - began, error: asBrokerError(error) };
      }
    }),
  );
}
