import type { Kit, Router } from "../../kit/index.js";
import type { Auth } from "./auth.js";
import type { ZerodhaSettings } from "./types.js";

export interface Zerodha {
  readonly kit: Kit;
  readonly settings: ZerodhaSettings;
  readonly auth: Auth;
  /** Routes that need a token and have no rate limit yet. */
  readonly admitted: Router;
  /** The same, under the general limit. */
  readonly api: Router;
}
