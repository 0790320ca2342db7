import type { BtTradeFoundation } from "./api.js";
import type { Directory } from "./directory.js";

/** What the verbs are built from. */
export interface Parts extends BtTradeFoundation {
  readonly directory: Directory;
}
