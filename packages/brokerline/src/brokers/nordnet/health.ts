import { diagnose, type Health } from "../../client/health.js";
import { BrokerError } from "../../core/errors.js";
import { presentable } from "../../http/judge.js";
import type { Parts } from "./parts.js";
import { accounts } from "./portfolio.js";

export function health(parts: Parts, signal: AbortSignal | undefined): Promise<Health> {
  return diagnose({
    async network() {
      const status = await parts.transport.call("getStatus", { anonymous: true, signal });
      if (status.system_running !== false) return;
      throw new BrokerError(
        "unavailable",
        presentable(parts.context, `Nordnet's system is down. ${status.message ?? ""}`),
      );
    },
    login: () => parts.access.confirmed(signal),
    accounts: () => accounts(parts, signal),
  });
}
