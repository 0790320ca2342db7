import type { BrokerFlags } from "../../profile/flags.js";

export interface ServeFlags extends BrokerFlags {
  readonly host: string;
  readonly port: number;
  readonly tokenFile?: string | undefined;
  readonly history?: string | undefined;
  /** In milliseconds. */
  readonly retention?: number | undefined;
  readonly gatewayLogin?: number | undefined;
  /** Other profiles, for the portfolio route alone. */
  readonly portfolioProfile?: readonly string[] | undefined;
  readonly maxRequests?: number | undefined;
  readonly maxListeners?: number | undefined;
}
