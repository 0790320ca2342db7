import type { IbkrFoundation } from "./api.js";
import type { Access } from "./auth/access.js";

/** What the verbs are built from. */
export interface Parts extends IbkrFoundation {
  readonly access: Access;
}
