import type { components, operations, paths } from "@brokerline/bt-trade-api";
import type { Foundation } from "../../client/foundation.js";
import type { Tokens } from "./auth/tokens.js";
import type { Directory } from "./directory.js";

export type Schemas = components["schemas"];
export type BtTradeFoundation = Foundation<"bt-trade", paths, operations, Tokens>;

/** What the verbs are built from. */
export interface Parts extends BtTradeFoundation {
  readonly directory: Directory;
}
