import type { Access } from "./access.js";
import type { SchwabFoundation } from "./api.js";
import type { OrderTrees } from "./orders/trees.js";

/** What the verbs are built from. */
export interface Parts extends SchwabFoundation {
  readonly access: Access;
  readonly trees: OrderTrees;
}
