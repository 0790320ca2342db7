import { checkText } from "../../../client/arguments.js";
import type { CallOptions } from "../../../client/broker.js";
import { BrokerError } from "../../../core/errors.js";
import { Memo } from "../../../core/memo.js";
import type { Instrument } from "../../../model/market.js";
import { HOUR, MINUTE } from "../../../model/time.js";
import type { Parts, Schemas } from "../parts.js";
import { CURRENCY } from "../values.js";
import { assetClassOf } from "./symbols.js";

const MASTERS = ["NSE_CM", "NSE_FO", "NSE_CD", "NSE_COM", "BSE_CM", "BSE_FO", "MCX_COM"] as const;
const ETF = 9;
/** The derivatives master is far larger than any other reply. */
const DOWNLOAD = { anonymous: true, maxReplyBytes: 256 * 2 ** 20, timeoutMs: 5 * MINUTE };

export type MasterName = (typeof MASTERS)[number];
export type Listing = Instrument<Schemas["MasterRow"]>;

export interface FyersSearchOptions extends CallOptions {
  /** Default: `["NSE_CM", "BSE_CM"]`, the two cash markets. */
  readonly masters?: readonly MasterName[] | undefined;
}

function toListing([symbol, raw]: [string, Schemas["MasterRow"]]): Listing {
  const assetClass = raw.exInstType === ETF ? "fund" : assetClassOf(symbol);
  return {
    id: symbol,
    symbol,
    name: raw.symDetails,
    assetClass,
    exchange: symbol.split(":")[0],
    currency: CURRENCY,
    raw,
  };
}

/** Fyers has no search, only public files that list every instrument. */
export class Masters {
  readonly #parts: Parts;
  readonly #loaded: Memo<readonly Listing[]>;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#loaded = new Memo(parts.context.clock, 6 * HOUR);
  }

  async list(master: MasterName, signal?: AbortSignal): Promise<readonly Listing[]> {
    if (!MASTERS.includes(master))
      throw new BrokerError("invalid_argument", `A master is one of ${MASTERS.join(", ")}`);
    return this.#loaded.get(master, () => this.#download(master), signal);
  }

  /** Those whose symbol or name holds the text, with exact tickers first. */
  async search(query: string, { masters = ["NSE_CM", "BSE_CM"], signal }: FyersSearchOptions = {}): Promise<Listing[]> {
    const wanted = checkText("The query", query).trim().toUpperCase();
    const lists = await Promise.all(masters.map((master) => this.list(master, signal)));
    const found = lists
      .flat()
      .filter(({ symbol, name = "" }) => symbol.includes(wanted) || name.toUpperCase().includes(wanted));
    const rank = ({ symbol }: Listing): number => (symbol === wanted || symbol.includes(`:${wanted}-`) ? 0 : 1);
    return found.sort((a, b) => rank(a) - rank(b));
  }

  async #download(master: MasterName): Promise<Listing[]> {
    const rows = await this.#parts.transport.call("getMaster", { ...DOWNLOAD, path: { master } });
    const isTable = typeof rows === "object" && rows !== null && !Array.isArray(rows);
    if (isTable && Object.keys(rows).every((symbol) => symbol.includes(":")))
      return Object.entries(rows).map(toListing);
    throw new BrokerError("invalid_reply", `The master ${master} is not a table of instruments`);
  }
}
