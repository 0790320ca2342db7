import type { components, operations, paths } from "@brokerline/fyers-api";
import type { Foundation } from "../../client/foundation.js";

export type Schemas = components["schemas"];

/** All there is to a session: it ends at 06:30 in India, and cannot be refreshed. */
export interface Session {
  readonly accessToken: string;
}

export type FyersFoundation = Foundation<"fyers", paths, operations, Session>;
