import { raceAbort } from "../../../core/abort.js";
import { isBrokerError, messageOf } from "../../../core/errors.js";
import { Memo } from "../../../core/memo.js";
import { KeyedMutex } from "../../../core/mutex.js";
import type { InstrumentTerms } from "../../../model/market.js";
import { HOUR } from "../../../model/time.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Parts } from "../parts.js";
import { type DefinitionRow, termsOf } from "./terms.js";

const MOST_IN_ONE_CALL = 50;

type Conid = string | number | bigint | undefined;
type Found = Map<string, DefinitionRow>;

/** A search, an order and an execution say little of their contract. Look-ups that overlap share one call. */
export class Definitions {
  readonly #parts: Parts;
  readonly #known: Memo<DefinitionRow | undefined>;
  readonly #turns = new KeyedMutex();
  /** The call that still waits for its turn. */
  #next: { readonly conids: string[]; readonly found: Promise<Found> } | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#known = new Memo(parts.context.clock, 6 * HOUR);
  }

  /** `undefined` for a contract that IBKR no longer knows. */
  async get(conid: Conid): Promise<DefinitionRow | undefined> {
    return conid ? this.#known.get(`${conid}`, () => this.#ask(`${conid}`)) : undefined;
  }

  /** In the order of `conids`. A list without its contracts' terms is better than none, so a failed look-up gives none. */
  async known(conids: readonly Conid[], signal?: AbortSignal): Promise<(DefinitionRow | undefined)[]> {
    const reads = await raceAbort(Promise.allSettled(conids.map((conid) => this.get(conid))), signal);
    return reads.map((read) => (read.status === "fulfilled" ? read.value : undefined));
  }

  async terms(conids: readonly Conid[], signal?: AbortSignal): Promise<InstrumentTerms[]> {
    return (await this.known(conids, signal)).map((row) => (row ? termsOf(row) : {}));
  }

  async #ask(conid: string): Promise<DefinitionRow | undefined> {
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
      const reply = await this.#parts.transport.call("getInstrumentDefinition", { query: { conids } });
      return new Map(rowsOf(reply?.secdef ?? [], "contracts").map((row) => [String(row.conid), row]));
    } catch (error) {
      if (isBrokerError(error, "not_found", "rejected")) return new Map();
      this.#parts.context.logger.warn("Contracts were not looked up", { error: messageOf(error) });
      throw error;
    }
  }
}
