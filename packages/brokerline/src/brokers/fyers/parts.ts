import type { components, operations, paths } from "@brokerline/fyers-api";
import type { Foundation } from "../../client/foundation.js";
import type { VenueCall } from "../../orders/venue.js";
import type { SessionManager } from "../../session/manager.js";
import type { Plan } from "./plans.js";

export type Schemas = components["schemas"];

/** All there is to a session: it ends at 06:30 in India, and cannot be refreshed. */
export interface Session {
  readonly accessToken: string;
}

export type FyersFoundation = Foundation<"fyers", paths, operations, Session>;

/** What the verbs are built from. */
export interface Parts extends FyersFoundation {
  readonly session: SessionManager<Session>;
  readonly plan: Plan;
  readonly clientId: string;
  readonly baseUrl: string | undefined;
  /** Fyers' calls name no account, so this throws unless the id is the logged-in user's. */
  checkAccount(call: VenueCall): Promise<void>;
}
