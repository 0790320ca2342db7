import type { Context } from "../core/context.js";
import type { SessionEmitter } from "./events.js";
import type { HeldSession } from "./held-session.js";
import type { LoginCap } from "./login-cap.js";
import type { Seed } from "./seed.js";
import type { SessionStrategy } from "./strategy.js";
import type { Vault } from "./vault.js";

/** What the steps of one manager share. */
export interface Parts<Session> {
  readonly context: Context;
  readonly strategy: SessionStrategy<Session>;
  readonly seed: Seed<Session>;
  readonly vault: Vault<Session>;
  readonly held: HeldSession<Session>;
  readonly cap: LoginCap;
  readonly events: SessionEmitter;
}
