import { InstrumentLists, type ListOptions } from "../../../cache/instrument-lists.js";
import { unknownSymbol } from "../../../client/instruments.js";
import { checkText } from "../../../core/arguments.js";
import { BrokerError } from "../../../core/errors.js";
import type { AssetClass, Instrument, InstrumentRef } from "../../../model/market.js";
import type { CallOptions } from "../../../model/options.js";
import { HOUR } from "../../../model/time.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { CURRENCY } from "../values.js";
import { assetClassOf, fyersSymbol, isDerivative } from "./symbols.js";

const MASTERS = ["NSE_CM", "NSE_FO", "NSE_CD", "NSE_COM", "BSE_CM", "BSE_FO", "MCX_COM"] as const;
/** The instrument types of the cash markets that are not shares. */
const CLASSES: Readonly<Partial<Record<number, AssetClass>>> = {
  2: "bond",
  3: "other",
  5: "bond",
  6: "bond",
  7: "bond",
  8: "fund",
  9: "fund",
};
const FRESH_MS = 6 * HOUR;

export type MasterName = (typeof MASTERS)[number];
export type Listing = Instrument<Schemas["MasterRow"]>;

export interface FyersSearchOptions extends CallOptions {
  /** Default: `["NSE_CM", "BSE_CM"]`, the two cash markets. */
  readonly masters?: readonly MasterName[] | undefined;
}

function toListing([symbol, raw]: [string, Schemas["MasterRow"]]): Listing {
  const assetClass = CLASSES[Number(raw.exInstType)] ?? assetClassOf(symbol, raw.isin);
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

function readMaster(master: MasterName, rows: unknown): Listing[] {
  const isTable = typeof rows === "object" && rows !== null && !Array.isArray(rows);
  if (isTable && Object.keys(rows).every((symbol) => symbol.includes(":"))) return Object.entries(rows).map(toListing);
  throw new BrokerError("invalid_reply", `The master ${master} is not a table of instruments`);
}

function mastersFor(exchange: string | undefined, areDerivatives: boolean): MasterName[] {
  return MASTERS.filter((name) => name.startsWith(`${exchange}_`) && name.endsWith("_CM") !== areDerivatives);
}

/** Fyers has no search, only public files that list every instrument. */
export class Masters {
  readonly #lists: InstrumentLists<MasterName, readonly Listing[]>;

  constructor({ context, transport, baseUrl, clientId }: Parts, options: ListOptions) {
    this.#lists = new InstrumentLists(context, options, {
      scope: [baseUrl, clientId],
      expiresAt: (downloadedAt) => downloadedAt + FRESH_MS,
      download: (master, limits) => transport.exchange("getMaster", { ...limits, anonymous: true, path: { master } }),
      parse: (master, { data }) => readMaster(master, data),
    });
  }

  async list(master: MasterName, signal?: AbortSignal): Promise<readonly Listing[]> {
    if (!MASTERS.includes(master))
      throw new BrokerError("invalid_argument", `A master is one of ${MASTERS.join(", ")}`);
    return this.#lists.get(master, signal);
  }

  async find(ref: InstrumentRef, signal?: AbortSignal): Promise<Listing> {
    const symbol = fyersSymbol(ref);
    for (const master of mastersFor(symbol.split(":")[0], isDerivative(symbol))) {
      const found = (await this.list(master, signal)).find(({ id }) => id === symbol);
      if (found) return found;
    }
    throw unknownSymbol(symbol);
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
}
