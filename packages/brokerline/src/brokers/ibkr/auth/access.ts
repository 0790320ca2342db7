import type { Operation } from "@brokerline/runtime";
import { raceAbort, throwIfAborted } from "../../../core/abort.js";
import { BrokerError, isBrokerError } from "../../../core/errors.js";
import type { Authenticator, OutgoingRequest } from "../../../http/authenticator.js";
import { MINUTE } from "../../../model/time.js";
import { keepAlive } from "../../../session/keepalive.js";
import type { IbkrFoundation, Pass } from "../api.js";
import { readOwnAccounts } from "./account-list.js";
import { openBrokerage } from "./brokerage.js";
import type { Credentials, Door } from "./door.js";
import { Visit } from "./visit.js";

/** Each builds on the log-in; `portfolio` and `brokerage` are independent of each other. */
export type Layer = "login" | "portfolio" | "brokerage";

function layerOf(path: string): Layer {
  if (path.startsWith("/iserver/")) return path.startsWith("/iserver/auth/") ? "login" : "brokerage";
  return /^\/portfolio2?\/(?!accounts$|subaccounts)/.test(path) ? "portfolio" : "login";
}

/** Makes sure that each call, raw ones too, has the log-in, the brokerage session and the pre-flight that it needs. */
export class Access implements Authenticator<Pass> {
  readonly door: Door;
  readonly #foundation: IbkrFoundation;
  readonly #compete: boolean;
  #visit: Visit | undefined;
  #needsInit = false;
  #stopTickling: (() => void) | undefined;

  constructor(foundation: IbkrFoundation, door: Door, compete: boolean) {
    this.#foundation = foundation;
    this.door = door;
    this.#compete = compete;
  }

  current(signal?: AbortSignal, operation?: Operation): Visit | Promise<Visit> {
    return this.reach(layerOf(operation?.path ?? ""), signal);
  }

  reach(layer: Layer, signal?: AbortSignal): Visit | Promise<Visit> {
    throwIfAborted(this.#foundation.context.closing);
    const [visit, credentials] = [this.#visit, this.door.current()];
    if (visit?.credentials === credentials && visit[layer].value !== undefined) return visit;
    return raceAbort(this.#prepare(layer, credentials), signal);
  }

  apply(request: OutgoingRequest, { credentials }: Pass): void {
    this.door.apply(request, credentials);
  }

  /** A refusal does not say which layer was lost, so the next call checks them all, from the log-in up. */
  async recover(pass: Pass, error?: BrokerError): Promise<void> {
    if (pass !== this.#visit) return;
    this.#visit = undefined;
    this.#needsInit ||= error?.details?.needsInit === true;
  }

  /** Makes the next call check every layer afresh. */
  forget(): void {
    this.#visit = undefined;
  }

  async reconnect(signal?: AbortSignal): Promise<void> {
    this.forget();
    await this.reach("brokerage", signal);
  }

  /** Asks IBKR whether it still remembers `visit`, and ends the visit if not. */
  async confirm(visit: Visit): Promise<boolean> {
    const token = await this.#tickle(visit).catch((error: unknown) => {
      if (!isBrokerError(error, "session_expired")) throw error;
    });
    const hasLostBrokerage = visit.brokerage.value !== undefined && visit.status?.authenticated === false;
    if (token !== visit.login.value || hasLostBrokerage) await this.recover(visit);
    return visit === this.#visit;
  }

  async logout(signal?: AbortSignal): Promise<void> {
    this.#stopTickling?.();
    this.#stopTickling = undefined;
    this.#visit = undefined;
    await this.door.logout(signal).finally(() => this.#foundation.cookies?.clear());
  }

  async #prepare(layer: Layer, given: Credentials | Promise<Credentials>, triesLeft = 2): Promise<Visit> {
    const credentials = await given;
    if (this.#visit?.credentials !== credentials) {
      // A new token needs an init of its own.
      this.#needsInit ||= this.#visit !== undefined;
      this.#visit = new Visit(credentials);
    }
    const visit = this.#visit;
    try {
      await visit.login.run(() => this.#logIn(visit));
      if (layer === "portfolio") await visit.portfolio.run(() => readOwnAccounts(this.#foundation, visit));
      if (layer === "brokerage") await visit.brokerage.run(() => this.#open(visit));
      return visit;
    } catch (error) {
      if (!isBrokerError(error, "session_expired") || triesLeft === 0) throw error;
      if (visit.login.value === undefined) await this.door.recover(credentials, error);
      await this.recover(visit);
      return this.#prepare(layer, this.door.current(), triesLeft - 1);
    }
  }

  async #logIn(visit: Visit): Promise<string> {
    const token = await this.#tickle(visit);
    this.door.accepted?.();
    this.#stopTickling ??= keepAlive(this.#foundation.context, MINUTE, () => this.#keepAlive());
    return token;
  }

  async #open(visit: Visit): Promise<string[]> {
    const status = this.#needsInit ? undefined : (visit.status ?? (await this.#askStatus(visit)));
    const accounts = await openBrokerage(this.#foundation, { session: visit, status, compete: this.#compete });
    this.#needsInit = false;
    return accounts;
  }

  /** For a tickle that did not tell. A needless init would undo the user's suppressed questions. */
  #askStatus(session: Visit): Promise<Visit["status"]> {
    return this.#foundation.transport.call("getBrokerageStatus", { session, retries: 0 }).catch(() => undefined);
  }

  async #tickle(visit: Visit): Promise<string> {
    const { context, transport } = this.#foundation;
    const reply = await transport.call("getSessionToken", { session: visit, retries: 2 });
    if (!("session" in reply) || typeof reply.session !== "string") {
      throw new BrokerError("invalid_reply", "IBKR's reply to a tickle names no session", { broker: "ibkr" });
    }
    context.secrets.add(reply.session);
    visit.status = reply.iserver?.authStatus;
    // The gateway can still answer for a moment after a log-out.
    if (visit.status?.connected === false && visit.status.MAC === null) {
      throw new BrokerError("session_expired", "IBKR reports that the user has logged out", { broker: "ibkr" });
    }
    return reply.session;
  }

  async #keepAlive(): Promise<void> {
    const visit = this.#visit;
    if (visit?.login.value !== undefined && (await this.confirm(visit))) return;
    if (visit?.status?.competing) this.#foundation.context.logger.warn("Another log-in took the brokerage session");
    // Only a call takes the session back from another log-in, and only under `compete`.
    await this.reach(visit?.brokerage.value && !visit.status?.competing ? "brokerage" : "login");
  }
}
