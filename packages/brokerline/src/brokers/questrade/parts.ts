import type { components, operations, paths } from "@brokerline/questrade-api";
import type { Foundation } from "../../client/foundation.js";
import type { SessionManager } from "../../session/manager.js";
import type { Tokens } from "./session.js";

export type Schemas = components["schemas"];

export type QuestradeFoundation = Foundation<"questrade", paths, operations, Tokens>;

/** What the verbs are built from. */
export interface Parts extends QuestradeFoundation {
  readonly session: SessionManager<Tokens>;
  /** The origin to which a session's access token may go. */
  apiOrigin(tokens: Tokens): string;
}
