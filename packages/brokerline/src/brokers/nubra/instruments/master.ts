import { cashAssetClass, isIsin } from "../../../client/indian-series.js";
import type { Decimal } from "../../../model/decimal.js";
import type { AssetClass, Instrument, OptionRight } from "../../../model/market.js";
import type { Schemas } from "../api.js";
import type { Exchange } from "../options.js";
import { CURRENCY, dashedDay, price, size } from "../units.js";

export type MasterRow = Schemas["MasterRow"];

/** What is known of anything that can be quoted. An index has no `ref_id`, so its `id` is `NSE:NIFTY` or the like. */
export interface Listing<Raw = MasterRow | Readonly<Record<string, string>>> extends Instrument<Raw> {
  exchange: Exchange;
}

/** A row of the day's master. `id` is its `ref_id`. */
export interface NubraInstrument extends Listing<MasterRow> {
  /** The symbol of the underlying, or a stock's own. */
  asset: string;
  /** `YYYY-MM-DD`. */
  expiry?: string | undefined;
  strike?: Decimal | undefined;
  right?: "call" | "put" | undefined;
  lotSize?: Decimal | undefined;
  tickSize?: Decimal | undefined;
  underlyingPreviousClose?: Decimal | undefined;
}

const CLASSES = new Map<unknown, AssetClass>([
  ["STOCK", "stock"],
  ["STOCKS", "stock"],
  ["FUT", "future"],
  ["OPT", "option"],
]);
const RIGHTS = new Map<unknown, "call" | "put">([
  ["CE", "call"],
  ["PE", "put"],
]);

export const assetClassOf = (type: string | undefined): AssetClass | undefined => CLASSES.get(type?.trim());

export const rightOf = (type: string | null | undefined): OptionRight | undefined => RIGHTS.get(type?.trim());

/** Quantities are units, not lots, but a commodity's price can be for another unit than its quantity. */
export const multiplierAt = (exchange: unknown): Decimal | undefined => (exchange === "MCX" ? undefined : "1");

export const nameKey = (name: string | undefined): string => name?.trim().toUpperCase() ?? "";

function groupBy(rows: Iterable<MasterRow>, field: "stock_name" | "asset"): Map<string, MasterRow[]> {
  const groups = new Map<string, MasterRow[]>();
  for (const row of rows) {
    const key = nameKey(row[field]);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}

/** One exchange's instruments for one day, indexed. Only the rows that are asked for are converted. */
export class Master {
  readonly exchange: Exchange;
  readonly #byId: Map<string, MasterRow>;
  readonly #bySymbol: Map<string, MasterRow[]>;
  readonly #byAsset: Map<string, MasterRow[]>;

  constructor(exchange: Exchange, rows: readonly MasterRow[]) {
    this.exchange = exchange;
    this.#byId = new Map(rows.map((row) => [String(row.ref_id), row]));
    this.#bySymbol = groupBy(this.#byId.values(), "stock_name");
    this.#byAsset = groupBy(this.#byId.values(), "asset");
  }

  byId(id: string): NubraInstrument | undefined {
    const row = this.#byId.get(id);
    return row && this.#convert(row);
  }

  bySymbol(symbol: string): NubraInstrument[] {
    return this.#bySymbol.get(nameKey(symbol))?.map((row) => this.#convert(row)) ?? [];
  }

  /** A stock and every contract on it. */
  byAsset(asset: string): NubraInstrument[] {
    return this.#byAsset.get(nameKey(asset))?.map((row) => this.#convert(row)) ?? [];
  }

  /** Instruments whose symbol holds the text: the exact one, then stocks, futures and options. */
  search(text: string, most: number): NubraInstrument[] {
    const wanted = nameKey(text);
    const ranked: MasterRow[][] = [[], [], [], []];
    for (const [symbol, rows] of this.#bySymbol) {
      if (!symbol.includes(wanted)) continue;
      for (const row of rows) {
        const kind = assetClassOf(row.derivative_type);
        ranked[symbol === wanted ? 0 : kind === "stock" ? 1 : kind === "future" ? 2 : 3]?.push(row);
      }
    }
    return ranked
      .flat()
      .slice(0, most)
      .map((row) => this.#convert(row));
  }

  #convert(raw: MasterRow): NubraInstrument {
    const kind = assetClassOf(raw.derivative_type) ?? "other";
    const isin = raw.isin?.trim();
    const assetClass = kind === "stock" ? cashAssetClass(raw.series, raw.isin) : kind;
    return {
      id: String(raw.ref_id),
      symbol: raw.stock_name?.trim(),
      assetClass,
      exchange: this.exchange,
      currency: CURRENCY,
      asset: raw.asset?.trim(),
      underlying: kind === "stock" ? undefined : raw.asset?.trim(),
      multiplier: multiplierAt(this.exchange),
      isin: isIsin(isin) ? isin : undefined,
      expiry: kind === "stock" ? undefined : dashedDay(raw.expiry),
      strike: assetClass === "option" ? price(raw.strike_price) : undefined,
      right: rightOf(raw.option_type),
      lotSize: size(raw.lot_size),
      tickSize: price(raw.tick_size),
      underlyingPreviousClose: price(raw.underlying_prev_close),
      raw,
    };
  }
}
