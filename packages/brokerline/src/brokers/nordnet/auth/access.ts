import type { Operation } from "@brokerline/runtime";
import { raceAbort } from "../../../core/abort.js";
import { checkAccountId, unknownAccount } from "../../../core/arguments.js";
import { type BrokerError, isBrokerError } from "../../../core/errors.js";
import type { Authenticator, OutgoingRequest } from "../../../http/authenticator.js";
import type { SessionManager } from "../../../session/manager.js";
import type { NordnetFoundation, Session } from "../api.js";
import { rowsIn } from "../judge.js";
import { AccountIds, namesAccount } from "./account-ids.js";
import { IdleKeeper } from "./idle-keeper.js";

/** The session, with what Nordnet ties to it: the ids of accounts, and an idle time-out. */
export class Access implements Authenticator<Session> {
  readonly #transport: NordnetFoundation["transport"];
  readonly #manager: SessionManager<Session>;
  readonly #ids = new AccountIds();
  readonly #learning = new WeakMap<Session, Promise<void>>();
  readonly #keeper: IdleKeeper;

  constructor(foundation: NordnetFoundation, manager: SessionManager<Session>) {
    this.#transport = foundation.transport;
    this.#manager = manager;
    this.#keeper = new IdleKeeper(foundation, (session) => manager.invalidate(session));
  }

  current(signal?: AbortSignal, operation?: Operation): Session | Promise<Session> {
    const session = this.#manager.current(signal);
    const needsIds = operation !== undefined && namesAccount(operation.path);
    if (!needsIds || (!(session instanceof Promise) && this.#ids.knows(session))) return session;
    return this.#withSession(session, signal, (live) => (this.#ids.knows(live) ? undefined : this.#learn(live)));
  }

  apply(request: OutgoingRequest, session: Session): void {
    request.path = this.#ids.translate(request.path, session);
    this.#manager.apply(request, session);
    this.#keeper.noteCall(session);
  }

  recover(session: Session, error?: BrokerError, signal?: AbortSignal): Promise<void> {
    return this.#manager.recover(session, error, signal);
  }

  invalidate(session: Session): void {
    this.#manager.invalidate(session);
  }

  /** A session that Nordnet has just said is alive. */
  confirmed(signal?: AbortSignal): Promise<Session> {
    return this.#withSession(this.#manager.current(signal), signal, (session) =>
      this.#transport.call("touchSession", { session, signal, retries: 2 }),
    );
  }

  /** The number of one of this log-in's accounts, to stand where a path takes an `accid`. */
  async account(accountId: string, signal?: AbortSignal): Promise<bigint> {
    checkAccountId(accountId);
    const session = await this.#withSession(this.#manager.current(signal), signal, (live) =>
      this.#ids.has(live, accountId) ? undefined : this.#learn(live),
    );
    if (!this.#ids.has(session, accountId)) throw unknownAccount(accountId);
    return BigInt(accountId);
  }

  logout(signal?: AbortSignal): Promise<void> {
    return this.#manager.logout(signal).finally(() => this.#keeper.stop());
  }

  /** Runs a call that is about one particular session, with a new log-in if that one has ended. */
  async #withSession(
    current: Session | Promise<Session>,
    signal: AbortSignal | undefined,
    use: (session: Session) => Promise<unknown> | undefined,
  ): Promise<Session> {
    const attempt = async (session: Session): Promise<Session> => {
      await raceAbort(Promise.resolve(use(session)), signal);
      return session;
    };
    const first = await current;
    return attempt(first).catch(async (error: unknown) => {
      if (!isBrokerError(error, "session_expired")) throw error;
      this.#manager.invalidate(first);
      return attempt(await this.#manager.current(signal));
    });
  }

  #learn(session: Session): Promise<void> {
    const learning =
      this.#learning.get(session) ??
      this.#transport
        .exchange("listAccounts", { session, query: { include_credit_accounts: true } })
        .then((reply) => this.#ids.learn(session, rowsIn(reply, "accounts")))
        .finally(() => this.#learning.delete(session));
    this.#learning.set(session, learning);
    return learning;
  }
}
