import type { BrokerName } from "./brokers.js";

export const SCENARIOS = ["default", "realistic"] as const;

/** The flags that choose a broker and its settings. */
export interface BrokerFlags {
  readonly profile?: string | undefined;
  readonly broker?: BrokerName | undefined;
  readonly simulate?: BrokerName | undefined;
  readonly scenario?: (typeof SCENARIOS)[number] | undefined;
  readonly trading?: boolean | undefined;
  readonly auditLog?: string | undefined;
  readonly set?: readonly string[] | undefined;
  readonly dotenv?: string | undefined;
  readonly verbose?: boolean | undefined;
}
