import type { NordnetFoundation } from "./api.js";
import type { Access } from "./auth/access.js";
import type { Listings } from "./market/listings.js";

/** What the verbs are built from. */
export interface Parts extends NordnetFoundation {
  readonly access: Access;
  readonly listings: Listings;
}
