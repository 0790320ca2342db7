import { raceAbort, withAnySignal } from "../core/abort.js";
import type { Context } from "../core/context.js";
import { BrokerError, isBrokerError } from "../core/errors.js";
import { assertStore, type SessionStore } from "../core/store.js";
import type { Authenticator, OutgoingRequest } from "../http/authenticator.js";
import type { SessionControl, SessionLoginOptions, SessionStatus } from "./control.js";
import { SessionEmitter } from "./events.js";
import { HeldSession } from "./held-session.js";
import { logIn, loginRequired, withRemembered } from "./login.js";
import { LoginCap } from "./login-cap.js";
import type { Parts } from "./parts.js";
import { firstLink, isSameLink, type SessionRecord } from "./record.js";
import { Renewal } from "./renewal.js";
import { dateOf, scheduleOf } from "./schedule.js";
import { Seed, withLink, withSeeds } from "./seed.js";
import { StoreEntry } from "./store-entry.js";
import type { SessionStrategy } from "./strategy.js";
import { exportSession, importSession, type Transfer } from "./transfer.js";
import { Vault } from "./vault.js";

/** `broker/environment/user`, and `#name` for a named session. */
function storeKey<Session>(broker: string, { environment, user, sessionName }: SessionStrategy<Session>): string {
  if (sessionName !== undefined && (typeof sessionName !== "string" || !/^.{1,100}$/su.test(sessionName))) {
    throw new BrokerError("invalid_config", "`sessionName` must be text of 1 to 100 characters", { broker });
  }
  const escaped = (part: string): string => part.replace(/[%/#]/g, encodeURIComponent);
  const path = [broker, environment, ...(user ? [user] : [])].map(escaped).join("/");
  return sessionName ? `${path}#${escaped(sessionName)}` : path;
}

/** Keeps one broker's session alive and stored. It does no I/O until it is first used. */
export class SessionManager<Session> implements Authenticator<Session> {
  /** What a client shows as `broker.session`. */
  readonly control: SessionControl;
  readonly #key: string;
  readonly #parts: Parts<Session>;
  readonly #renewal: Renewal<Session>;

  /** Without a `store`, the encrypted file in the config folder is used. */
  constructor(context: Context, strategy: SessionStrategy<Session>, store: SessionStore | undefined) {
    if (store !== undefined) assertStore(store);
    this.#key = storeKey(context.broker, strategy);
    const events = new SessionEmitter(context.logger);
    // A failure has been logged, and has set the timer again.
    const renewIdle = (): void => void this.#renewal.refreshIfDue().catch(() => {});
    const seed = new Seed(context, strategy);
    this.#parts = {
      context,
      strategy,
      seed,
      events,
      vault: new Vault(context, strategy, seed, new StoreEntry(context, strategy, this.#key, store)),
      held: new HeldSession(context, strategy, events, renewIdle),
      cap: new LoginCap(context, this.#key, strategy.credentials),
    };
    this.#renewal = new Renewal(this.#parts);
    this.control = {
      status: () => this.#status(),
      refresh: (options) => context.tokenWait.unlessOverdue(this.#renewal.renewNow(options?.signal)),
      login: (options) => context.tokenWait.unlessOverdue(this.#login(options ?? {})),
      export: () => this.#export(),
      import: async (exported) =>
        this.#renewal.locked(this.#adoption(importSession(exported, context.broker, strategy))),
      on: (event, listener) => events.on(event, listener),
    };
  }

  current(signal?: AbortSignal): Session | Promise<Session> {
    const fresh = this.#parts.held.fresh();
    if (fresh === undefined) return raceAbort(this.#renewal.usableSession(), signal);
    this.#parts.vault.checkNowAndThen();
    return fresh;
  }

  apply(request: OutgoingRequest, session: Session): void {
    this.#parts.strategy.apply(request, session);
  }

  async recover(session: Session, _error?: BrokerError, signal?: AbortSignal): Promise<void> {
    this.invalidate(session);
    await this.current(signal);
  }

  /** Says that `session`, as `current` returned it, no longer works. The next `current` replaces it. */
  invalidate(session: Session): void {
    if (this.#parts.held.link?.value === session) this.#parts.held.refuse();
  }

  /** Stores a session that was obtained elsewhere, such as in a browser. A closing client or a failing store does not drop it. */
  async adopt(session: Session): Promise<void> {
    const { context, seed, vault } = this.#parts;
    const adoption = this.#adoption({ link: firstLink(session, context.clock.now(), 0), seeds: [] });
    const work = (stored: SessionRecord<Session>): Promise<void> => adoption(seed.plantedIn(stored) ?? stored);
    await vault.locked(work, undefined).catch((error: unknown) => {
      if (!isBrokerError(error, "store_unavailable")) throw error;
      context.logger.error("The session could not be stored and is kept in memory", { error: error.message });
      return vault.withoutStore(work);
    });
  }

  /** A value that outlives log-outs. Inside `login`, use the attempt's own `remember`. */
  remember(name: string, create: () => string): Promise<string> {
    return this.#renewal.locked(async (stored) => {
      const [record, value] = withRemembered(stored, name, create);
      if (stored.remembered[name] === undefined) await this.#parts.vault.save(record);
      return value;
    });
  }

  /** Forgets the session, even if the broker cannot be told. */
  logout(signal?: AbortSignal): Promise<void> {
    const { strategy, vault, held } = this.#parts;
    return this.#renewal.locked(async (record) => {
      if (!record.link) return;
      await vault.save({ ...record, link: undefined });
      held.take(undefined);
      await strategy.logout?.(record.link.value).catch((error: unknown) => {
        if (!isBrokerError(error, "session_expired", "login_required")) throw error;
      });
    }, signal);
  }

  #login({ signal, force }: SessionLoginOptions): Promise<void> {
    const by = force === true ? "forced" : "explicit";
    const signals = [this.#parts.context.closing, signal];
    return this.#renewal.locked(
      (record) => withAnySignal(signals, (either) => logIn(this.#parts, record, by, either)),
      signal,
    );
  }

  #adoption({ link, seeds }: Transfer<Session>): (stored: SessionRecord<Session>) => Promise<void> {
    const { context, strategy, vault, held, events } = this.#parts;
    context.secrets.add(...strategy.secrets(link.value));
    return async (stored) => {
      const record = withLink(stored, link);
      if (record === stored) return;
      await vault.keep(withSeeds(record, seeds));
      held.take(link);
      events.emit("logged_in", { expiresAt: dateOf(strategy.expiresAt(link.value)) });
    };
  }

  #export(): Promise<string> {
    const { context, strategy } = this.#parts;
    return this.#renewal.locked(async ({ link, seeds }) => {
      if (!link || link.ended) throw loginRequired(this.#parts, `There is no ${context.broker} session to export`);
      return exportSession({ link, seeds }, context.broker, strategy);
    });
  }

  async #status(): Promise<SessionStatus> {
    const { context, strategy, vault, held, cap } = this.#parts;
    const record = await this.#renewal.peek();
    const { link } = record;
    const common = { key: this.#key, saved: vault.isSaved, hold: await cap.hold(record, "login", "automatic") };
    if (!link) return { state: "logged_out", ...common };
    const { usableUntil, endsAt } = scheduleOf(link, strategy);
    const isActive = isSameLink(link, held.link) ? held.isUsable : context.clock.now() < usableUntil;
    const isRenewable = strategy.refresh && !link.ended && context.clock.now() < (endsAt ?? Infinity);
    const state = isActive ? "active" : isRenewable ? "renewable" : "logged_out";
    return { state, expiresAt: dateOf(strategy.expiresAt(link.value)), endsAt: dateOf(endsAt), ...common };
  }
}
