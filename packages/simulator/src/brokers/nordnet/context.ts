import type { Kit, Router } from "../../kit/index.js";
import type { Sessions } from "./sessions.js";

/** What the parts of the simulator share. */
export interface Nordnet {
  readonly kit: Kit;
  readonly sessions: Sessions;
  /** Routes that need a session. */
  readonly api: Router;
}
