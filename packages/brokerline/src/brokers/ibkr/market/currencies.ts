import { raceAbort } from "../../../core/abort.js";
import { isBrokerError } from "../../../core/errors.js";
import { Memo } from "../../../core/memo.js";
import { KeyedMutex } from "../../../core/mutex.js";
import { DAY } from "../../../model/time.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Parts } from "../parts.js";

const MOST_IN_ONE_CALL = 50;

type Found = Map<string, string | undefined>;

/** Neither a search nor an execution names its contract's currency. Look-ups that overlap share one call. */
export class Currencies {
  readonly #transport: Parts["transport"];
  readonly #known: Memo<string | undefined>;
  readonly #turns = new KeyedMutex();
  /** The call that still waits for its turn. */
  #next: { readonly conids: string[]; readonly found: Promise<Found> } | undefined;

  constructor({ context, transport }: Parts) {
    this.#transport = transport;
    this.#known = new Memo(context.clock, DAY);
  }

  /** In the order of `conids`, with `undefined` for a contract that IBKR no longer knows. */
  of(conids: readonly (string | number | bigint | undefined)[], signal?: AbortSignal): Promise<(string | undefined)[]> {
    const lookUps = conids.map((conid) => conid && this.#known.get(`${conid}`, () => this.#ask(`${conid}`)));
    return raceAbort(Promise.all(lookUps.map((lookUp) => lookUp || undefined)), signal);
  }

  async #ask(conid: string): Promise<string | undefined> {
    if (!this.#next || this.#next.conids.length === MOST_IN_ONE_CALL) {
      const conids: string[] = [];
      this.#next = { conids, found: this.#turns.run("call", () => this.#read(conids)) };
    }
    this.#next.conids.push(conid);
    return (await this.#next.found).get(conid);
  }

  async #read(conids: string[]): Promise<Found> {
    if (this.#next?.conids === conids) this.#next = undefined;
    try {
      const reply = await this.#transport.call("getInstrumentDefinition", { query: { conids } });
      return new Map(rowsOf(reply?.secdef ?? [], "contracts").map((row) => [String(row.conid), row.currency]));
    } catch (error) {
      if (isBrokerError(error, "not_found", "rejected")) return new Map();
      throw error;
    }
  }
}
