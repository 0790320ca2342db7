import type { SessionManager } from "../../session/manager.js";
import type { QuestradeFoundation, Tokens } from "./api.js";
import type { OrderReader } from "./orders/reader.js";

/** What the verbs are built from. */
export interface Parts extends QuestradeFoundation {
  readonly session: SessionManager<Tokens>;
  readonly orderReader: OrderReader;
  /** The origin to which a session's access token may go. */
  apiOrigin(tokens: Tokens): string;
}
