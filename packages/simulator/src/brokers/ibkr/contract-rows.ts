import { type Instrument, type Kit, multiplierOf, type OptionInstrument } from "../../kit/index.js";
import { monthOf, securityType, tickerOf } from "./listings.js";

/** Stands for the index that a future is on, which the market does not list. */
export const rootConid = (derivative: Instrument): number =>
  100_000_000 + Number.parseInt(tickerOf(derivative).slice(0, 5), 36);

export const expiryMonth = ({ option }: OptionInstrument): string => monthOf(option.expiry);
export const rightOf = ({ option }: Instrument): string => (option?.right === "put" ? "P" : "C");
export const maturityOf = ({ option, future }: Instrument): string | null =>
  (option ?? future)?.expiry.replaceAll("-", "") ?? null;

/** What a definition and a position's row both say of a contract. */
export function contractTerms(instrument: Instrument): object {
  const { name, exchange, option, future, multiplier } = instrument;
  return {
    name,
    ticker: tickerOf(instrument),
    listingExchange: exchange,
    expiry: maturityOf(instrument),
    putOrCall: option ? rightOf(instrument) : null,
    strike: String(option?.strike ?? 0),
    undConid: option?.underlying.id ?? (future ? rootConid(instrument) : 0),
    multiplier: multiplier ?? (option ? multiplierOf(instrument) : 0),
  };
}

export function definition({ market }: Kit, instrument: Instrument): object {
  const { id, currency, option, multiplier } = instrument;
  return {
    conid: id,
    currency,
    assetClass: securityType(instrument),
    ...contractTerms(instrument),
    fullName: option && multiplier === undefined ? undefined : instrument.symbol,
    incrementRules: [{ lowerEdge: 0, increment: market.tickSizeOf(instrument) }],
  };
}

export function optionInfo(contract: OptionInstrument): object {
  return {
    conid: contract.id,
    symbol: tickerOf(contract),
    secType: securityType(contract),
    exchange: "SMART",
    right: rightOf(contract),
    strike: contract.option.strike,
    currency: contract.currency,
    maturityDate: maturityOf(contract),
    multiplier: String(multiplierOf(contract)),
    desc2: contract.name,
    validExchanges: "SMART",
  };
}

export function futuresOptions({ market }: Kit): OptionInstrument[] {
  return market.instruments.filter((each): each is OptionInstrument => securityType(each) === "FOP");
}

/** A search for a futures root finds its index, with the months of the futures and of the options on them. */
export function futuresRootRow(kit: Kit, symbol: string): object | undefined {
  const futures = kit.market.instruments.filter(({ future }) => future?.root === symbol);
  const [first] = futures;
  if (!first) return undefined;
  const { exchange, name } = first;
  const section = (secType: string, contracts: readonly Instrument[]): object[] => {
    const months = contracts.map(({ option, future }) => monthOf((option ?? future)?.expiry ?? ""));
    return months.length > 0 ? [{ secType, months: [...new Set(months)].join(";"), exchange }] : [];
  };
  const options = futuresOptions(kit).filter((contract) => tickerOf(contract) === symbol);
  const sections = [{ secType: "IND", exchange }, ...section("FUT", futures), ...section("FOP", options)];
  return { conid: String(rootConid(first)), companyName: name, symbol, description: exchange, sections };
}
