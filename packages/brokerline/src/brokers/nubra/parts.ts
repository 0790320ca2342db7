import type { SessionManager } from "../../session/manager.js";
import type { AccountCode } from "./account-code.js";
import type { NubraFoundation, Session } from "./api.js";
import type { Catalog } from "./instruments/catalog.js";
import type { TermsBook } from "./instruments/terms.js";
import type { Settings } from "./options.js";

/** What the verbs are built from. */
export interface Parts extends NubraFoundation {
  readonly settings: Settings;
  readonly session: SessionManager<Session>;
  readonly catalog: Catalog;
  readonly terms: TermsBook;
  readonly account: AccountCode;
}
