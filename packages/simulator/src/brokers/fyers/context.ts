import type { Kit, Router } from "../../kit/index.js";
import type { Auth } from "./auth/tokens.js";
import type { Holdings } from "./portfolio/holdings.js";
import type { Plan } from "./types.js";

/** What the routes share. */
export interface Fyers {
  readonly kit: Kit;
  readonly plan: Plan;
  readonly auth: Auth;
  readonly holdings: Holdings;
  /** These check the token and count against the limits. */
  readonly api: Router;
  readonly v2: Router;
  readonly data: Router;
  /** As `api`, and only for a trading app. */
  readonly trading: Router;
}
