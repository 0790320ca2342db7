import { DAY, type Instrument, type Kit, type Listing, type MarketProfile } from "../../kit/index.js";
import { isoDate } from "../../kit/internal.js";

export const digits = (day: string): string => day.replaceAll("-", "");

const lotOf = ({ kind }: Instrument): number => (kind === "index" ? 65 : 25);

export function futureOf(underlying: Instrument, expiresAt: number): Listing {
  const [root, expiry] = [underlying.symbol, isoDate(expiresAt)];
  const terms = { kind: "future", future: { root, expiry }, isMargined: true, lotSize: lotOf(underlying) } as const;
  return { symbol: `${root}${digits(expiry).slice(2)}FUT`, price: underlying.price + 2, ...terms };
}

export function oilFuture(expiresAt: number): Listing {
  const future = { root: "CRUDEOIL", expiry: isoDate(expiresAt) };
  const terms = { kind: "future", future, isMargined: true, exchange: "MCX", price: 5600 } as const;
  return { symbol: `FUT_CRUDEOIL_${digits(future.expiry)}`, ...terms };
}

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
  optionSize: (underlying) => ({ multiplier: 1, lotSize: lotOf(underlying) }),
};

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

/** What the kit's market does not know: Nubra's terms. */
export class Listings {
  readonly #kit: Kit;

  constructor(kit: Kit) {
    this.#kit = kit;
    const { market, clock } = kit;
    // The realistic account starts with some of these, so they are listed already.
    const list = (listing: Listing): Instrument => market.bySymbol(listing.symbol) ?? market.add(listing);
    for (const underlying of [...market.symbols, "NIFTY"].map((symbol) => market.require(symbol))) {
      market.options(underlying);
      for (const days of [28, 56, 84]) list(futureOf(underlying, clock.now() + days * DAY));
    }
    list(oilFuture(clock.now() + 28 * DAY));
  }

  /** Whether it has a `ref_id`. */
  isTradable(instrument: Instrument): boolean {
    return instrument.kind !== "index";
  }

  byRefId(id: unknown): Instrument | undefined {
    const instrument = this.#kit.market.byId(id);
    return instrument && this.isTradable(instrument) ? instrument : undefined;
  }

  byName(symbol: unknown, exchange: unknown): Instrument | undefined {
    return this.#kit.market.listings(String(symbol)).find((listing) => listing.exchange === (exchange ?? "NSE"));
  }

  terms(instrument: Instrument): Terms {
    const { option, future, exchange, id, lotSize: lot = 1 } = instrument;
    const underlying = option?.underlying ?? this.#kit.market.bySymbol(future?.root) ?? instrument;
    const expiry = (option ?? future)?.expiry;
    const common = { asset: future?.root ?? underlying.symbol, underlying, expiry, token: id - 690_000 };
    if (!expiry) return { ...common, type: "STOCK", assetType: "STOCKS", optionType: "N/A", lot: 1, tick: 1 };
    const kind = exchange === "MCX" ? "COM" : underlying.kind === "index" ? "INDEX" : "STOCK";
    const optionType = option ? (option.right === "call" ? "CE" : "PE") : "N/A";
    return { ...common, type: option ? "OPT" : "FUT", assetType: `${kind}_FO`, optionType, lot, tick: 5 };
  }
}
