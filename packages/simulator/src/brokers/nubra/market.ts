import type { Instrument, OptionInstrument, Quote } from "../../kit/index.js";
import type { Nubra } from "./context.js";
import { digits } from "./listings.js";
import { failure, nanos, paise, percent } from "./wire.js";

export const change = ({ last, previousClose }: Quote): number => percent(last - previousClose, previousClose);

export function levels(quote: Quote, side: "bid" | "ask", count: number): { p: number; q: number; o: number }[] {
  const step = side === "bid" ? -5 : 5;
  const size = quote[`${side}Size`];
  const all = Array.from({ length: count }, (_, at) => ({
    p: paise(quote[side]) + at * step,
    q: size * (at + 1),
    o: at + 1,
  }));
  return all.filter(({ p }) => p > 0);
}

type Figure = "ref_id" | "inst_id" | "sp" | "ls" | "ltp" | "ltpchg" | "oi" | "volume";
export type OptionRow = Record<Figure | "iv" | "delta" | "gamma" | "theta" | "vega", number> & { ts: bigint };

export function optionRow({ kit, listings }: Nubra, contract: OptionInstrument): OptionRow {
  const quote = kit.market.quote(contract);
  const { strike } = contract.option;
  const { token, lot } = listings.terms(contract);
  const { impliedVolatility: iv = 0, delta = 0, gamma = 0, theta = 0, vega = 0 } = kit.market.greeks(contract) ?? {};
  const greeks = { iv, delta, gamma, theta, vega };
  const trade = { ltp: paise(quote.last), ltpchg: change(quote), oi: lot * 400, volume: quote.volume };
  return {
    ref_id: contract.id,
    inst_id: token,
    ts: nanos(quote.time),
    sp: paise(strike),
    ls: lot,
    ...trade,
    ...greeks,
  };
}

export interface Chain {
  readonly expiry: string;
  readonly all_expiries: string[];
  readonly atm: number;
  readonly cp: number;
  readonly ce: OptionRow[];
  readonly pe: OptionRow[];
}

export function chainOf(nubra: Nubra, underlying: Instrument, wanted: unknown): Chain | undefined {
  const { market } = nubra.kit;
  const options = market.instruments.filter((each): each is OptionInstrument => each.option?.underlying === underlying);
  const all_expiries = [...new Set(options.map(({ option }) => digits(option.expiry)))];
  const expiry = all_expiries.find((each) => each === (wanted ?? each));
  if (!expiry) return undefined;
  const side = (right: string): OptionRow[] =>
    options
      .filter(({ option }) => option.right === right && digits(option.expiry) === expiry)
      .map((contract) => optionRow(nubra, contract));
  const [ce, pe, cp] = [side("call"), side("put"), paise(market.quote(underlying).last)];
  const [atm = cp] = ce.map(({ sp }) => sp).sort((a, b) => Math.abs(a - cp) - Math.abs(b - cp));
  return { expiry, all_expiries, atm, cp, ce, pe };
}

export function addMarketRoutes(nubra: Nubra): void {
  const { kit, api, listings } = nubra;
  const known = (instrument: Instrument | undefined): Instrument => {
    if (!instrument) throw failure(400, "The instrument is not known");
    return instrument;
  };

  api.read("GET /optionchains/{symbol}/price", ({ params, query }) => {
    const quote = kit.market.quote(known(listings.byName(params.symbol, query.get("exchange"))));
    const prices = { price: paise(quote.last), prev_close: paise(quote.previousClose), change: change(quote) };
    return { message: "price", exchange: quote.instrument.exchange, ...prices };
  });

  api.read("GET /optionchains/{asset}", ({ params, query }) => {
    const underlying = known(listings.byName(params.asset, query.get("exchange")));
    const chain = chainOf(nubra, underlying, query.get("expiry") || undefined);
    if (!chain) throw failure(400, "There are no options of this expiry");
    return { message: "chain", chain: { asset: underlying.symbol, exchange: underlying.exchange, ...chain } };
  });

  api.read("GET /orderbooks/{ref_id}", ({ params, query }) => {
    const instrument = known(listings.byRefId(params.ref_id));
    const quote = kit.market.quote(instrument);
    const count = Math.min(20, Number(query.get("levels")) || 20);
    const orderBook = {
      inst_id: listings.terms(instrument).token,
      ref_id: instrument.id,
      ts: nanos(quote.time),
      bid: levels(quote, "bid", count),
      ask: levels(quote, "ask", count),
      ltp: paise(quote.last),
      ltq: quote.lastSize,
      volume: quote.volume,
      prev_close: paise(quote.previousClose),
    };
    return { orderBook };
  });
}
