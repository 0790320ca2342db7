import { checkAccountId, unknownAccount } from "../../core/arguments.js";
import { BrokerError } from "../../core/errors.js";
import { Memo } from "../../core/memo.js";
import type { Account } from "../../model/account.js";
import { HOUR } from "../../model/time.js";
import { rowsOf } from "../../paging/pages.js";
import type { BtTradeFoundation, Schemas } from "./api.js";

export type AccountRow = Schemas["Client"];
type Accounts = Account<AccountRow>[];
type Names = ReadonlyMap<number, string | undefined>;

/** What changes seldom and many calls need: the log-in's accounts, and the names of exchanges and currencies. */
export class Directory {
  readonly #transport: BtTradeFoundation["transport"];
  readonly #accounts: Memo<Accounts>;
  readonly #names: Memo<Names>;

  constructor({ context, transport }: BtTradeFoundation) {
    this.#transport = transport;
    this.#accounts = new Memo(context.clock, HOUR);
    this.#names = new Memo(context.clock, 6 * HOUR);
  }

  /** Fresh from the broker. A client whose application is pending has no portfolio yet, and is no account. */
  async accounts(signal?: AbortSignal): Promise<Accounts> {
    const profile = await this.#transport.call("getProfile", { query: { device: "desktop" }, signal });
    const accounts = rowsOf(profile?.clients, "clients").flatMap((raw) =>
      raw.selectedPortfolioID ? { id: String(raw.selectedPortfolioID), name: raw.displayName ?? undefined, raw } : [],
    );
    this.#accounts.set("", structuredClone(accounts));
    return accounts;
  }

  /** The client that an account id names. */
  async client(accountId: string, signal?: AbortSignal): Promise<AccountRow> {
    checkAccountId(accountId);
    const named = (accounts: Accounts): AccountRow | undefined => accounts.find(({ id }) => id === accountId)?.raw;
    const client = named(await this.#known(signal)) ?? named(await this.accounts(signal));
    if (!client) throw unknownAccount(accountId);
    return client;
  }

  /** Even a quote is asked for on behalf of a portfolio. */
  async anyPortfolioKey(signal?: AbortSignal): Promise<string> {
    const [first] = await this.#known(signal);
    if (!first) throw new BrokerError("not_found", "This log-in has no portfolio", { broker: "bt-trade" });
    return first.id;
  }

  /** By market id. A row's own `Market` may be a segment, such as REGS. */
  exchanges(signal?: AbortSignal): Promise<Names> {
    return this.#namesOf("getExchanges", "exchanges", signal);
  }

  currencies(signal?: AbortSignal): Promise<Names> {
    return this.#namesOf("getCurrencies", "currencies", signal);
  }

  #namesOf(operation: "getExchanges" | "getCurrencies", what: string, signal: AbortSignal | undefined): Promise<Names> {
    const load = async (): Promise<Names> => {
      const rows = rowsOf(await this.#transport.call(operation, {}), what);
      return new Map(rows.map((row) => [Number(row.id ?? row.Id ?? row.ID), row.name ?? row.Name ?? undefined]));
    };
    return this.#names.get(what, load, signal);
  }

  #known(signal: AbortSignal | undefined): Promise<Accounts> {
    return this.#accounts.get("", () => this.accounts(), signal);
  }
}
