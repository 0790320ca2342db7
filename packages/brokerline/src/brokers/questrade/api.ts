import type { components, operations, paths } from "@brokerline/questrade-api";
import type { Foundation } from "../../client/foundation.js";

export type Schemas = components["schemas"];

/** A configured token has nothing but `refreshToken`. */
export interface Tokens {
  readonly refreshToken: string;
  readonly accessToken?: string | undefined;
  /** As the reply spelled it. */
  readonly apiServer?: string | undefined;
  readonly expiresAt: number;
  readonly endsAt?: number | undefined;
}

export type QuestradeFoundation = Foundation<"questrade", paths, operations, Tokens>;
