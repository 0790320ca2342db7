import type { components, operations, paths } from "@brokerline/schwab-api";
import type { Foundation } from "../../client/foundation.js";

export type Schemas = components["schemas"];

export interface Tokens {
  /** Absent from a seed. */
  readonly accessToken?: string | undefined;
  readonly expiresAt: number;
  readonly refreshToken: string;
  readonly endsAt?: number | undefined;
}

export type SchwabFoundation = Foundation<"schwab", paths, operations, Tokens>;
