import { pause } from "../../core/abort.js";
import { checkAccountId, unknownAccount } from "../../core/arguments.js";
import { KeyedMutex } from "../../core/mutex.js";
import type { Judge } from "../../http/judge.js";
import type { CallSettings } from "../../http/request.js";
import { SECOND } from "../../model/time.js";
import type { VenueCall } from "../../orders/venue.js";
import { incomplete } from "../../paging/pages.js";
import type { Parts } from "./parts.js";

const MOST_READS = 3;
/** A log-in with several accounts lists this among them. It has no orders or executions of its own. */
export const EVERY_ACCOUNT = "All";

/** Some builds answer the selection of the selected account with an error. */
const alreadySet: Judge = (reply) => (/already set/i.test(String(reply.field("error"))) ? "ok" : undefined);

/**
 * A session's first read of orders or executions only starts IBKR looking. Programs that run live repeat it after a
 * second, although these reads are otherwise allowed once in five. Gives the settings for that second read.
 */
export async function afterColdRead(
  { context }: Parts,
  signal?: AbortSignal,
): Promise<Pick<CallSettings<never>, "buckets">> {
  await pause(context, SECOND, signal);
  return { buckets: ["overall"] };
}

export interface AccountList<Row> {
  /** Names the list in errors. */
  readonly what: string;
  read(): Promise<Row[]>;
  isOwn(row: Row): boolean;
}

/** IBKR shows the orders and executions of one selected account, which all programs on the log-in share. */
export class Selection {
  readonly #parts: Parts;
  readonly #turns = new KeyedMutex();

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Returns all the accounts that can trade, once it is sure that this one is among them. */
  async checkAccount({ accountId, signal }: VenueCall): Promise<string[]> {
    checkAccountId(accountId);
    const accounts = (await this.#parts.access.reach("brokerage", signal)).brokerage.value ?? [];
    if (!accounts.includes(accountId)) throw unknownAccount(accountId);
    return accounts;
  }

  inTurn<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    return this.#turns.run("selection", work, signal);
  }

  /** Runs `work` while the account is selected. */
  async during<T>(call: VenueCall, work: (hasOthers: boolean) => Promise<T>): Promise<T> {
    if ((await this.checkAccount(call)).length === 1) return work(false);
    if (call.accountId === EVERY_ACCOUNT) throw unknownAccount(call.accountId);
    return this.inTurn(() => this.#select(call).then(() => work(true)), call.signal);
  }

  /** All the rows of a reply that is about this account. Those of other accounts can be among them. */
  list<Row>(call: VenueCall, { what, read, isOwn }: AccountList<Row>): Promise<Row[]> {
    return this.during(call, async (hasOthers) => {
      for (let reads = 0; reads < MOST_READS; reads++) {
        const rows = await read();
        // Another program, or a new session, may have selected another account while the read waited for its turn.
        if (!hasOthers || rows.some(isOwn) || (await this.#isSelected(call))) return rows;
        await this.#select(call);
        // Where IBKR does not even name the account that was just selected, its word says nothing.
        if (!(await this.#isSelected(call))) return rows;
      }
      throw incomplete(what, "another program on this log-in kept selecting another account");
    });
  }

  async #select({ accountId, signal }: VenueCall): Promise<void> {
    const body = { acctId: accountId };
    await this.#parts.transport.call("setActiveAccount", { body, signal, retries: 2, judge: alreadySet });
  }

  async #isSelected({ accountId, signal }: VenueCall): Promise<boolean> {
    return (await this.#parts.transport.call("getBrokerageAccounts", { signal })).selectedAccount === accountId;
  }
}
