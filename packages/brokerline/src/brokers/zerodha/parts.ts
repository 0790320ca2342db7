import type { Sessions } from "../../kit/index.js";
import type { Identity } from "./account/identity.js";
import type { Listings } from "./market/listings.js";
import type { Session, ZerodhaKit, ZerodhaOptions } from "./types.js";

/** What the verbs of one client share. */
export interface Parts {
  readonly kit: ZerodhaKit;
  readonly options: ZerodhaOptions;
  readonly sessions: Sessions<Session>;
  readonly identity: Identity;
  readonly listings: Listings;
}
