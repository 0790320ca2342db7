import { type Kit, Reply, type Request, type Router } from "../../kit/index.js";
import type { Listeners } from "../../kit/internal.js";
import { badRequest } from "./errors.js";
import type { Trades } from "./orders/trades.js";
import type { Brokerage, Session } from "./session.js";

/** One way of logging in. */
export interface Door {
  /** The members of `sim.options` that belong to it. */
  readonly options: object;
  /** Throws a `Reply` unless the request is from someone who is logged in. */
  admit(request: Request): void;
  /** Whether a WebSocket's URL has the token that this door wants there. */
  admitsSocket(request: Request): boolean;
  expireTokens(): void;
}

/** What the parts of the simulator share. */
export interface Ibkr {
  readonly kit: Kit;
  readonly session: Session;
  /** Routes under `/v1/api` that need a log-in. */
  readonly api: Router;
  /** Those that need the brokerage session too. */
  readonly trading: Router;
  readonly trades: Trades;
  /** Fires with a conid whose data line was given up, or with undefined for all. */
  readonly unsubscribed: Listeners<number | undefined>;
}

/** The brokerage session, or the refusal that `/iserver` gives without one. */
export function bridge({ kit, session }: Pick<Ibkr, "kit" | "session">): Brokerage {
  const { brokerage } = session;
  // A clock that was stepped back must not bring the wait back, so a bridge that has been up stays up.
  if (brokerage && kit.clock.now() >= brokerage.bridgeAt) brokerage.memory.note("bridge");
  if (!brokerage?.memory.has("bridge")) throw badRequest("no bridge");
  return brokerage;
}

/** The brokerage session, for calls that `GET /iserver/accounts` must precede. */
export function afterAccounts(ibkr: Ibkr): Brokerage {
  const brokerage = bridge(ibkr);
  if (!brokerage.memory.has("accounts")) throw new Reply(500, { error: "Please query /accounts first" });
  return brokerage;
}
