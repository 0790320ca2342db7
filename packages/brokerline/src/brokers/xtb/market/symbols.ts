import { unknownSymbol } from "../../../client/instruments.js";
import { orWithout } from "../../../client/look-up.js";
import { raceAbort } from "../../../core/abort.js";
import { checkText } from "../../../core/arguments.js";
import { isBrokerError } from "../../../core/errors.js";
import { Memo } from "../../../core/memo.js";
import { unlessZero } from "../../../model/decimal.js";
import type { AssetClass, Instrument } from "../../../model/market.js";
import type { Order } from "../../../model/order.js";
import { HOUR } from "../../../model/time.js";
import { batched } from "../../../paging/batched.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas, XtbFoundation } from "../api.js";

export type SymbolRecord = Schemas["SymbolRecord"];

const FOREX_PROFIT = 5;
const CFD_PROFIT = 6;
const PAID_IN_FULL = 104;
/** Commands go out 200 ms apart, so for more symbols than this the whole list is quicker. */
const MOST_SINGLE_READS = 20;

/** A share or fund that is owned, as opposed to a CFD on it. Both have the same category and profit mode. */
export const isOwned = ({ marginMode }: SymbolRecord): boolean => marginMode === PAID_IN_FULL;

function assetClassOf(record: SymbolRecord): AssetClass {
  const { categoryName, profitMode } = record;
  if (isOwned(record)) return categoryName === "ETF" ? "fund" : "stock";
  if (categoryName === "CRT") return "crypto";
  if (profitMode === FOREX_PROFIT) return "forex";
  return profitMode === CFD_PROFIT ? "cfd" : "other";
}

/** What a row says of its instrument. Quantities are lots, so the multiplier is the size of one. */
export function termsOf(record: SymbolRecord | undefined): Pick<Order, "assetClass" | "multiplier" | "currency"> {
  if (!record) return {};
  const { contractSize, currencyProfit: currency } = record;
  return { assetClass: assetClassOf(record), multiplier: unlessZero(contractSize), currency };
}

export function toInstrument(raw: SymbolRecord): Instrument<SymbolRecord> {
  const { symbol, description: name, tickSize, lotStep } = raw;
  const steps = { tickSize: unlessZero(tickSize), lotSize: unlessZero(lotStep) };
  return { id: symbol, symbol, name, ...termsOf(raw), assetClass: assetClassOf(raw), ...steps, raw };
}

/** The records of symbols. A trade names only its symbol, which says neither what it is nor how it is priced. */
export class Symbols {
  readonly #context: XtbFoundation["context"];
  readonly #transport: XtbFoundation["transport"];
  readonly #list: Memo<readonly SymbolRecord[]>;
  readonly #records: Memo<SymbolRecord | undefined>;
  readonly #together = batched((symbols) => this.#readMany(symbols));

  constructor({ context, transport }: XtbFoundation) {
    this.#context = context;
    this.#transport = transport;
    this.#list = new Memo(context.clock, HOUR);
    this.#records = new Memo(context.clock, 6 * HOUR);
  }

  /** Fresh, with its present prices. */
  async read(symbol: string, signal?: AbortSignal): Promise<SymbolRecord> {
    try {
      const { returnData } = await this.#transport.call("getSymbol", { body: { symbol }, signal });
      this.#records.set(symbol, returnData);
      return returnData;
    } catch (error) {
      throw isBrokerError(error, "not_found") ? unknownSymbol(symbol) : error;
    }
  }

  /** As last read. A symbol that is held but no longer listed has none. */
  known(symbols: readonly string[], signal?: AbortSignal): Promise<(SymbolRecord | undefined)[]> {
    const one = (symbol: string): Promise<SymbolRecord | undefined> =>
      this.#records.get(symbol, async () => (await this.#together(symbol)).get(symbol));
    return raceAbort(Promise.all(symbols.map(one)), signal);
  }

  /** As `known`, for rows that are worth having without their records. */
  async knownIfReadable(symbols: readonly string[], signal?: AbortSignal): Promise<(SymbolRecord | undefined)[]> {
    return (await orWithout(this.#context, "The records of symbols", this.known(symbols, signal))) ?? [];
  }

  /** xAPI has no search, so this one reads the whole list. An exact match comes first. */
  async search(query: string, signal?: AbortSignal): Promise<Instrument<SymbolRecord>[]> {
    const wanted = checkText("The query", query).trim().toUpperCase();
    const isExact = ({ symbol }: SymbolRecord): number => Number(symbol.toUpperCase() === wanted);
    return (await this.all(signal))
      .filter(({ symbol, description = "" }) => `${symbol}\n${description}`.toUpperCase().includes(wanted))
      .sort((a, b) => isExact(b) - isExact(a))
      .map(toInstrument);
  }

  all(signal?: AbortSignal): Promise<readonly SymbolRecord[]> {
    const load = async (): Promise<readonly SymbolRecord[]> =>
      rowsOf((await this.#transport.call("getAllSymbols", {})).returnData, "symbols");
    return this.#list.get("", load, signal);
  }

  async #readMany(symbols: readonly string[]): Promise<Map<string, SymbolRecord>> {
    if (symbols.length > MOST_SINGLE_READS) return new Map((await this.all()).map((raw) => [raw.symbol, raw]));
    const found = new Map<string, SymbolRecord>();
    for (const symbol of symbols) {
      try {
        found.set(symbol, await this.read(symbol));
      } catch (error) {
        if (!isBrokerError(error, "not_found")) throw error;
      }
    }
    return found;
  }
}
