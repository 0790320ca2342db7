import type { components, operations, paths } from "@brokerline/ibkr-api";
import type { Foundation } from "../../client/foundation.js";
import type { Access, Pass } from "./auth/access.js";

export type Schemas = components["schemas"];
export type IbkrFoundation = Foundation<"ibkr", paths, operations, Pass>;

/** What the verbs are built from. */
export interface Parts extends IbkrFoundation {
  readonly access: Access;
}
