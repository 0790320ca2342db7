import type { NordnetFoundation } from "./api.js";
import type { Access } from "./auth/access.js";
import type { Listings } from "./market/listings.js";
import type { TickSizes } from "./market/tick-sizes.js";

/** What the verbs are built from. */
export interface Parts extends NordnetFoundation {
  readonly access: Access;
  readonly listings: Listings;
  readonly tickSizes: TickSizes;
}
