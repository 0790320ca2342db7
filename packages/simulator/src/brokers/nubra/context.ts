import type { Kit, Router } from "../../kit/index.js";
import type { Auth } from "./auth.js";
import type { Listings } from "./listings.js";
import type { NubraSettings } from "./types.js";

export interface Nubra {
  readonly kit: Kit;
  readonly settings: NubraSettings;
  readonly auth: Auth;
  readonly listings: Listings;
  /** Routes that need a session. */
  readonly api: Router;
}
