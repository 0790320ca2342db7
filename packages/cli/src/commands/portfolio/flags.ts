import type { OutputFlags } from "../../output/flags.js";
import type { ProfilesFlags } from "../../profile/flags.js";

export interface PortfolioFlags extends ProfilesFlags, Omit<OutputFlags, "output"> {
  readonly output?: OutputFlags["output"] | "html";
  readonly currency?: string | undefined;
  readonly rate?: readonly string[] | undefined;
  readonly orders: boolean;
  /** In seconds. */
  readonly timeout?: number | undefined;
}
