import { raceAbort, throwIfAborted, withAnySignal } from "../core/abort.js";
import { type BrokerError, isBrokerError, messageOf } from "../core/errors.js";
import { logIn, loginRequired } from "./login.js";
import type { Parts } from "./parts.js";
import { isSameLink, type SessionRecord } from "./record.js";
import { refreshStored } from "./refresh.js";

/** How long a call waits for an early refresh before it goes on with the token that is still good. */
const PATIENCE_MS = 2_000;

/** Decides when to refresh and when to log in. Callers share one attempt; processes take turns by the lock. */
export class Renewal<Session> {
  readonly #parts: Parts<Session>;
  #refreshing: Promise<void> | undefined;
  #loggingIn: Promise<void> | undefined;
  /** The broker's own words on the end of a chain. */
  #ending: { readonly chain: string | undefined; readonly error: BrokerError } | undefined;
  #lastReport: string | undefined;

  constructor(parts: Parts<Session>) {
    this.#parts = parts;
  }

  /** The record as it will be once the seed is in it. Nothing is written. */
  async peek(): Promise<SessionRecord<Session>> {
    const record = await this.#parts.vault.read();
    return this.#parts.seed.plantedIn(record) ?? record;
  }

  /** Takes the lock, and brings this process up to date with the store before `work` runs. */
  locked<T>(work: (record: SessionRecord<Session>) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const { context, vault, held } = this.#parts;
    const upToDate = async (stored: SessionRecord<Session>): Promise<T> => {
      const seeded = this.#parts.seed.plantedIn(stored);
      if (seeded) await vault.save(seeded);
      held.take((seeded ?? stored).link);
      return work(seeded ?? stored);
    };
    return raceAbort(
      withAnySignal([context.closing, signal], (either) => vault.locked(upToDate, either)),
      signal,
    );
  }

  async usableSession(): Promise<Session> {
    const { context, held } = this.#parts;
    throwIfAborted(context.closing);
    try {
      await context.tokenWait.unlessOverdue(this.#makeUsable());
    } catch (error) {
      if (!held.isUsable) {
        if (!isBrokerError(error, "store_unavailable", "store_unreadable") || context.cancellations.size === 0)
          throw error;
        await context.tokenWait.unlessOverdue(this.#renewWithoutStore(error));
      }
    }
    if (!held.link) throw this.#whyEnded();
    return held.link.value;
  }

  async #makeUsable(): Promise<void> {
    const { context, held } = this.#parts;
    // An attempt that was overdue before this call began may still bring the token. If not, the call makes its own.
    if (context.tokenWait.isOverdue && !held.isUsable) await Promise.allSettled([this.#refreshing, this.#loggingIn]);
    await (held.isUsable ? this.#briefly(this.refreshIfDue()) : this.refreshIfDue());
    if (held.isUsable) return;
    this.#loggingIn ??= this.locked((record) => this.#restore(record)).finally(() => {
      this.#loggingIn = undefined;
    });
    await this.#loggingIn;
  }

  /** Tries each way to a token that spends none. Only for a cancellation, since no other process can see the attempt. */
  #renewWithoutStore(failure: BrokerError): Promise<void> {
    const { strategy, vault, held } = this.#parts;
    return vault.withoutStore(async () => {
      const record = await this.peek();
      held.take(record.link);
      if (!held.isUsable && held.isRefreshable && strategy.isRefreshRepeatable)
        await this.#refresh(record, "automatic");
      if (held.isUsable) return;
      if (!this.#isUnattended) throw failure;
      await this.#logInUnasked(await this.peek());
    });
  }

  /** Never logs in, so that an idle client sends nobody a code. */
  refreshIfDue(): Promise<void> {
    const { context, held } = this.#parts;
    this.#refreshing ??= this.#followStore()
      .catch((error: unknown) => {
        held.postpone();
        if (held.link && !context.closing.aborted) {
          context.logger.warn("The session could not be refreshed", { error: messageOf(error) });
        }
        throw error;
      })
      .finally(() => {
        this.#refreshing = undefined;
      });
    return this.#refreshing;
  }

  /** Renews whether or not that is due, unless someone else does so first. */
  async renewNow(signal: AbortSignal | undefined): Promise<void> {
    const { context, strategy, vault, held } = this.#parts;
    const before = (await this.peek()).link;
    await this.locked(async (record) => {
      if (!isSameLink(record.link, before) && record.link?.generation && held.isUsable) return;
      if (held.isUsable && !strategy.refresh && !this.#isUnattended) {
        throw loginRequired(this.#parts, `This ${context.broker} session can be renewed only by a new log-in`);
      }
      if (held.isRefreshable) await this.#refresh(record, "explicit");
      if (!held.isRefreshable) await this.#logInUnasked(await vault.read());
    }, signal);
  }

  async #followStore(): Promise<void> {
    const { vault, held } = this.#parts;
    // No lock is needed to use what another process has stored, and its holder may be minutes into a log-in.
    const record = await vault.read();
    if (!this.#parts.seed.plantedIn(record)) {
      held.take(record.link);
      if (!this.#isDue) return;
    }
    await this.locked(async (latest) => (this.#isDue ? this.#refresh(latest, "automatic") : undefined));
  }

  get #isDue(): boolean {
    return this.#parts.held.isRefreshable && this.#parts.held.fresh() === undefined;
  }

  async #restore(record: SessionRecord<Session>): Promise<void> {
    const { vault, held } = this.#parts;
    if (!held.isUsable && held.isRefreshable) await this.#refresh(record, "automatic");
    if (!held.isUsable) await this.#logInUnasked(await vault.read());
  }

  async #refresh(record: SessionRecord<Session>, by: "automatic" | "explicit"): Promise<void> {
    const error = await refreshStored(this.#parts, record, by).catch((failure: unknown) => {
      if (isBrokerError(failure, "invalid_credentials")) this.#report(failure, false);
      throw failure;
    });
    if (record.link?.ended && !error) this.#lastReport = undefined;
    if (!error) return;
    this.#ending = { chain: record.link?.chain, error };
    this.#report(error, this.#isUnattended);
  }

  get #isUnattended(): boolean {
    return this.#parts.strategy.login !== undefined && this.#parts.strategy.unattended !== false;
  }

  async #logInUnasked(record: SessionRecord<Session>): Promise<void> {
    try {
      if (!this.#isUnattended) throw this.#whyEnded();
      await logIn(this.#parts, record, "automatic", this.#parts.context.closing);
    } catch (error) {
      if (isBrokerError(error, "login_required", "login_capped", "invalid_credentials", "human_check_required")) {
        this.#report(error, false);
      }
      throw error;
    }
  }

  #whyEnded(): BrokerError {
    const { context, held } = this.#parts;
    if (!held.link) return loginRequired(this.#parts, `There is no ${context.broker} session`);
    if (this.#ending?.chain === held.link.chain) return this.#ending.error;
    return loginRequired(this.#parts, `The ${context.broker} session has ended`);
  }

  /** Once for each chain, however many calls then fail. */
  #report(error: BrokerError, automatic: boolean): void {
    const { context, held, events } = this.#parts;
    const report = `${held.link?.chain} ${automatic}`;
    if (report === this.#lastReport) return;
    this.#lastReport = report;
    context.logger.warn("A new log-in is needed", { automatic, error: error.message });
    events.emit("login_needed", { automatic, error });
  }

  #briefly(refreshing: Promise<void>): Promise<void> {
    const { context, held } = this.#parts;
    return new Promise((resolve, reject) => {
      const cancel = context.clock.timer(PATIENCE_MS, () => {
        if (!held.isUsable) return;
        if (this.#isDue) held.postpone();
        resolve();
      });
      refreshing.then(resolve, reject).finally(cancel);
    });
  }
}
