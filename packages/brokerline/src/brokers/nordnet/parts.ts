import type { components, operations, paths } from "@brokerline/nordnet-api";
import type { Foundation } from "../../client/foundation.js";
import type { Access } from "./auth/access.js";
import type { Session } from "./auth/strategy.js";
import type { Listings } from "./market/listings.js";

export type Schemas = components["schemas"];
export type NordnetFoundation = Foundation<"nordnet", paths, operations, Session>;

/** What the verbs are built from. */
export interface Parts extends NordnetFoundation {
  readonly access: Access;
  readonly listings: Listings;
}
