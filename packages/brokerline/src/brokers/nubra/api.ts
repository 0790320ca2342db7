import type { components, operations, paths } from "@brokerline/nubra-api";
import type { Foundation } from "../../client/foundation.js";

export type Schemas = components["schemas"];

export interface Session {
  readonly sessionToken: string;
  /** With the MPIN, it buys new session tokens for about a day. */
  readonly authToken: string;
  /** Both tokens are bound to it. */
  readonly deviceId: string;
  readonly loggedInAt: number;
}

export type NubraFoundation = Foundation<"nubra", paths, operations, Session>;
