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

/** The same for a command that takes several profiles, or several simulators. */
export interface ProfilesFlags extends Omit<BrokerFlags, "profile" | "simulate"> {
  readonly profile?: readonly string[] | undefined;
  readonly simulate?: readonly BrokerName[] | undefined;
}
