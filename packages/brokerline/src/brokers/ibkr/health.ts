import { diagnose, type Health } from "../../client/health.js";
import { isBrokerError, recode } from "../../core/errors.js";
import type { CallOptions } from "../../model/options.js";
import type { Parts } from "./parts.js";

export function health(
  { access, transport }: Parts,
  gateway: string | undefined,
  options?: CallOptions,
): Promise<Health> {
  const signal = options?.signal;

  /** Any answer will do, a refusal too. */
  async function reachable(): Promise<void> {
    await transport.call("getBrokerageStatus", { anonymous: true, signal }).catch((error: unknown) => {
      if (isBrokerError(error) && error.status !== undefined && error.code !== "invalid_config") return;
      if (!gateway || !isBrokerError(error, "network", "timeout")) throw error;
      throw recode(error, error.code, error.message, {
        nextStep: `Start the Client Portal Gateway, and check that it serves ${gateway}.`,
      });
    });
  }

  return diagnose({
    [gateway ? "gateway" : "network"]: reachable,
    async login() {
      await access.confirm(await access.reach("login", signal));
      await access.reach("login", signal);
    },
    "brokerage session": () => access.reach("brokerage", signal),
    accounts: () => access.reach("portfolio", signal),
  });
}
