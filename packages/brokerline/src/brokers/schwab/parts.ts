import type { components, operations, paths } from "@brokerline/schwab-api";
import type { Foundation } from "../../client/foundation.js";
import type { Access } from "./access.js";
import type { Tokens } from "./tokens.js";

export type Schemas = components["schemas"];
export type SchwabFoundation = Foundation<"schwab", paths, operations, Tokens>;

/** What the verbs are built from. */
export interface Parts extends SchwabFoundation {
  readonly access: Access;
}
