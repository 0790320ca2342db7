import type { Access } from "./access.js";
import type { SchwabFoundation } from "./api.js";

/** What the verbs are built from. */
export interface Parts extends SchwabFoundation {
  readonly access: Access;
}
