import type { VenueCall } from "../../orders/venue.js";
import type { SessionManager } from "../../session/manager.js";
import type { FyersFoundation, Session } from "./api.js";
import type { Plan } from "./plans.js";

/** What the verbs are built from. */
export interface Parts extends FyersFoundation {
  readonly session: SessionManager<Session>;
  readonly plan: Plan;
  readonly clientId: string;
  readonly baseUrl: string | undefined;
  /** Fyers' calls name no account, so this throws unless the id is the logged-in user's. */
  checkAccount(call: VenueCall): Promise<void>;
}
