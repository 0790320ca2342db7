import { DAY, type Instrument, isoDate, type Kit, type MarketProfile } from "../../kit/index.js";
import { paise } from "./wire.js";

export const digits = (day: string): string => day.replaceAll("-", "");

export const MARKET: MarketProfile = {
  exchange: "NSE",
  currency: "INR",
  tickSize: 0.05,
  listings: [
    { symbol: "RELIANCE", name: "Reliance Industries", price: 1400 },
    { symbol: "TCS", name: "Tata Consultancy Services", price: 3300 },
    { symbol: "INFY", name: "Infosys", price: 1500 },
    { symbol: "SBIN", name: "State Bank of India", price: 800 },
    { symbol: "HDFCBANK", name: "HDFC Bank", price: 950 },
    { symbol: "ITC", name: "ITC", price: 410 },
    { symbol: "ITC", name: "ITC", price: 410, exchange: "BSE" },
    { symbol: "NIFTY", name: "Nifty 50", price: 25_000, kind: "index" },
    { symbol: "SENSEX", name: "BSE Sensex", price: 82_000, kind: "index", exchange: "BSE" },
  ],
  optionSymbol: ({ underlying, expiry, strike, right }) =>
    `${underlying.symbol}${digits(expiry).slice(2)}${strike}${right === "call" ? "CE" : "PE"}`,
};

export interface Leg {
  readonly instrument: Instrument;
  readonly unitQty: number;
}

/** An instrument in Nubra's terms. */
export interface Terms {
  readonly asset: string;
  readonly type: "STOCK" | "FUT" | "OPT";
  readonly assetType: string;
  readonly optionType: "CE" | "PE" | "N/A";
  readonly expiry: string | undefined;
  readonly lot: number;
  /** In paise. */
  readonly tick: number;
  readonly token: number;
  readonly underlying: Instrument;
}

/** What the kit's market does not know: futures' terms, lots, and strategies, which it trades as instruments. */
export class Listings {
  readonly #kit: Kit;
  readonly #futures = new Map<Instrument, { underlying: Instrument; expiry: string }>();
  readonly #strategies = new Map<Instrument, readonly Leg[]>();

  constructor(kit: Kit) {
    this.#kit = kit;
    const { market, clock } = kit;
    const inDays = (days: number): string => isoDate(clock.now() + days * DAY);
    for (const underlying of [...market.symbols, "NIFTY"].map((symbol) => market.require(symbol))) {
      market.options(underlying);
      for (const expiry of [28, 56, 84].map(inDays)) {
        const symbol = `${underlying.symbol}${digits(expiry).slice(2)}FUT`;
        this.#futures.set(market.add({ symbol, kind: "future", price: underlying.price + 2 }), { underlying, expiry });
      }
    }
    const symbol = `FUT_CRUDEOIL_${digits(inDays(28))}`;
    const oil = market.add({ symbol, kind: "future", exchange: "MCX", price: 5600 });
    this.#futures.set(oil, { underlying: { ...oil, symbol: "CRUDEOIL" }, expiry: inDays(28) });
  }

  /** Whether it has a `ref_id`. */
  isTradable(instrument: Instrument): boolean {
    return instrument.kind !== "index" && !this.#strategies.has(instrument);
  }

  byRefId(id: unknown): Instrument | undefined {
    const instrument = this.#kit.market.byId(id);
    return instrument && this.isTradable(instrument) ? instrument : undefined;
  }

  byName(symbol: unknown, exchange: unknown): Instrument | undefined {
    return this.#kit.market.listings(String(symbol)).find((listing) => listing.exchange === (exchange ?? "NSE"));
  }

  legsOf(instrument: Instrument): readonly Leg[] | undefined {
    return this.#strategies.get(instrument);
  }

  strategy(legs: readonly Leg[]): Instrument {
    const { market } = this.#kit;
    const symbol = legs.map(({ instrument, unitQty }) => `${unitQty}*${instrument.symbol}`).join(" ");
    const price = legs.reduce((sum, { instrument, unitQty }) => sum + unitQty * paise(instrument.price), 0) / 100;
    const strategy = market.bySymbol(symbol) ?? market.add({ symbol, kind: "future", price });
    this.#strategies.set(strategy, legs);
    return strategy;
  }

  terms(instrument: Instrument): Terms {
    const { option, exchange, id } = instrument;
    const { underlying = instrument, expiry } = option ?? this.#futures.get(instrument) ?? {};
    const common = { asset: underlying.symbol, underlying, expiry, token: id - 690_000 };
    if (!expiry) return { ...common, type: "STOCK", assetType: "STOCKS", optionType: "N/A", lot: 1, tick: 1 };
    const kind = exchange === "MCX" ? "COM" : underlying.kind === "index" ? "INDEX" : "STOCK";
    const lot = { COM: 1, INDEX: 65, STOCK: 25 }[kind];
    const optionType = option ? (option.right === "call" ? "CE" : "PE") : "N/A";
    return { ...common, type: option ? "OPT" : "FUT", assetType: `${kind}_FO`, optionType, lot, tick: 5 };
  }
}
