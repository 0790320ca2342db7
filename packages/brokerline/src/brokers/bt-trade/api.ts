import type { components, operations, paths } from "@brokerline/bt-trade-api";
import type { Foundation } from "../../client/foundation.js";

export type Schemas = components["schemas"];

/** The session as it is stored. */
export interface Tokens {
  /** Empty until a configured refresh token is first spent. */
  readonly accessToken: string;
  readonly expiresAt: number;
  readonly refreshToken: string;
  readonly endsAt?: number | undefined;
}

export type BtTradeFoundation = Foundation<"bt-trade", paths, operations, Tokens>;
