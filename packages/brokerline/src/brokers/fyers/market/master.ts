import { InstrumentLists, type ListOptions } from "../../../cache/instrument-lists.js";
import { unknownSymbol } from "../../../client/instruments.js";
import { checkText } from "../../../core/arguments.js";
import type { Context } from "../../../core/context.js";
import { BrokerError, messageOf } from "../../../core/errors.js";
import type { Transaction } from "../../../model/account.js";
import type { AskedContract } from "../../../model/contract.js";
import { unlessZero } from "../../../model/decimal.js";
import type { AssetClass, Instrument, InstrumentRef } from "../../../model/market.js";
import type { CallOptions } from "../../../model/options.js";
import { HOUR } from "../../../model/time.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { describe, fyersSymbol, isDerivative, underlyingsOf } from "./symbols.js";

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

const exchangeOf = (symbol: string): string | undefined => symbol.split(":")[0];

function toListing([symbol, raw]: [string, Schemas["MasterRow"]]): Listing {
  const { instrumentId: id, ...terms } = describe({ ...raw, symbol });
  return {
    id,
    ...terms,
    name: raw.symDetails,
    assetClass: CLASSES[Number(raw.exInstType)] ?? terms.assetClass,
    exchange: exchangeOf(symbol),
    multiplier: terms.multiplier ?? unlessZero(raw.qtyMultiplier),
    tickSize: unlessZero(raw.tickSize),
    lotSize: unlessZero(raw.minLotSize),
    raw,
  };
}

function readMaster(master: MasterName, rows: unknown): Map<string, Listing> {
  const isTable = typeof rows === "object" && rows !== null && !Array.isArray(rows);
  if (isTable && Object.keys(rows).every((symbol) => symbol.includes(":")))
    return new Map(Object.entries(rows).map((entry) => [entry[0], toListing(entry)]));
  throw new BrokerError("invalid_reply", `The master ${master} is not a table of instruments`);
}

function mastersFor(symbol: string, areDerivatives: boolean): MasterName[] {
  return MASTERS.filter((name) => name.startsWith(`${exchangeOf(symbol)}_`) && name.endsWith("_CM") !== areDerivatives);
}

/** Fyers has no search, only public files that list every instrument. */
export class Masters {
  readonly #lists: InstrumentLists<MasterName, ReadonlyMap<string, Listing>>;
  readonly #context: Context;

  constructor({ context, transport, baseUrl, clientId }: Parts, options: ListOptions) {
    this.#context = context;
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
    return [...(await this.#lists.get(master, signal)).values()];
  }

  async find(ref: InstrumentRef, signal?: AbortSignal): Promise<Listing> {
    const symbol = fyersSymbol(ref);
    for (const master of mastersFor(symbol, isDerivative(symbol))) {
      const look = async (): Promise<Listing | undefined> => (await this.#lists.get(master, signal)).get(symbol);
      const found = (await look()) ?? ((await this.#lists.renew(master, signal)) && (await look()));
      if (found) return found;
    }
    throw unknownSymbol(symbol);
  }

  /** The contracts on an underlying. A chain would not do: it has no futures, and only the nearer strikes. */
  async contracts({ symbol, exchange, right }: AskedContract): Promise<Listing[]> {
    const underlying = fyersSymbol({ symbol, exchange });
    const isWanted = (listing: Listing): boolean =>
      listing.right === right && underlyingsOf(listing.symbol).includes(underlying);
    for (const master of mastersFor(underlying, true)) {
      const found = (await this.list(master)).filter(isWanted);
      if (found.length > 0) return found;
    }
    return [];
  }

  /** Only a holding tells its ISIN. The other rows are whole without one, so a master that cannot be read fails nothing. */
  async withIsins<Row extends Pick<Transaction, "symbol" | "isin" | "assetClass">>(
    rows: readonly Row[],
    signal: AbortSignal | undefined,
  ): Promise<Row[]> {
    const lacking = rows.flatMap(({ symbol, isin }) => (symbol && !isin && !isDerivative(symbol) ? symbol : []));
    const lists: ReadonlyMap<string, Listing>[] = [];
    for (const master of new Set(lacking.flatMap((symbol) => mastersFor(symbol, false)))) {
      try {
        lists.push(await this.#lists.get(master, signal));
      } catch (error) {
        this.#context.logger.warn("ISINs could not be looked up", { master, error: messageOf(error) });
      }
    }
    return rows.map((row) => {
      const [listing] = lists.flatMap((list) => list.get(row.symbol ?? "") ?? []);
      return listing && !row.isin ? { ...row, isin: listing.isin, assetClass: listing.assetClass } : row;
    });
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
