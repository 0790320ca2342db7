import { diagnose, type Health } from "../../client/health.js";
import { BrokerError, isBrokerError } from "../../core/errors.js";
import type { CallOptions } from "../../model/options.js";
import type { Parts } from "./parts.js";

const REGISTER = "Register this machine's static IP address with Nubra, which can reject orders from any other.";

export function health({ transport, session, settings }: Parts, options?: CallOptions): Promise<Health> {
  const signal = options?.signal;

  async function checkAddress(): Promise<void> {
    const address = await transport.call("validateIpAddress", { signal }).catch((error: unknown) => {
      if (!isBrokerError(error, "rejected", "not_found")) throw error;
      throw new BrokerError("forbidden", error.message, { nextStep: REGISTER });
    });
    if (address.is_matched) return;
    throw new BrokerError("forbidden", `${address.current_ip_address} is not registered`, { nextStep: REGISTER });
  }

  return diagnose({
    network: () => transport.call("getIndexes", { query: { format: "csv" }, anonymous: true, signal }),
    login: () => session.current(signal),
    account: () => transport.call("getFunds", { signal }),
    ...(settings.trading && settings.environment === "live" && { "IP address": checkAddress }),
  });
}
