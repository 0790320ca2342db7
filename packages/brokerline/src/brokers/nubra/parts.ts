import type { components, operations, paths } from "@brokerline/nubra-api";
import type { Foundation } from "../../client/foundation.js";
import type { SessionManager } from "../../session/manager.js";
import type { Session } from "./auth/session.js";
import type { Catalog } from "./instruments/catalog.js";
import type { Settings } from "./options.js";
import type { AccountCode } from "./portfolio.js";

export type Schemas = components["schemas"];
export type NubraFoundation = Foundation<"nubra", paths, operations, Session>;

/** What the verbs are built from. */
export interface Parts extends NubraFoundation {
  readonly settings: Settings;
  readonly session: SessionManager<Session>;
  readonly catalog: Catalog;
  readonly account: AccountCode;
}
