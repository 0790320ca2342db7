import {
  arrangeContracts,
  chooseExpiry,
  dayIn,
  type InstrumentRef,
  list,
  type OptionChain,
  type OptionChainOptions,
  type OptionContract,
  pages,
  requiredDecimal,
  rowsOf,
  toDecimal,
} from "../../../kit/index.js";
import { unlessNotFound } from "../errors.js";
import { MARKET_ZONE, toSymbol } from "../symbols.js";
import type { Schemas } from "../types.js";
import { fromContract } from "./instruments.js";
import { type Market, marketPrice, snapshotPages, toQuote } from "./quotes.js";

type Contract = Schemas["OptionContract"];
type Snapshot = Schemas["OptionSnapshot"];
export type ChainRow = Contract & { readonly snapshot?: Snapshot | undefined };

interface Filter {
  readonly expiration_date?: string;
  readonly type?: "call" | "put";
}

/** Those that can be traded. An adjusted contract has a root such as `GME1`, delivers something else, and is left out. */
async function contractsOn(
  { kit }: Market,
  underlying: string,
  filter: Filter,
  signal?: AbortSignal,
): Promise<Contract[]> {
  // With no date, Alpaca stops at the coming weekend.
  const dates = !filter.expiration_date && { expiration_date_gte: dayIn(kit.clock.now(), MARKET_ZONE) };
  const query = { underlying_symbols: underlying, ...dates, ...filter, limit: 10_000 };
  const rows = await list(() =>
    pages<Contract>({
      what: "option contracts",
      key: ({ symbol }) => symbol,
      async read({ cursor: page_token }) {
        const reply = await kit.call("listOptionContracts", { query: { ...query, page_token }, signal });
        return { rows: rowsOf(reply.option_contracts, "option contracts"), next: reply.next_page_token };
      },
    }),
  ).all();
  return rows.filter(({ tradable, root_symbol = "" }) => tradable && !/\d$/.test(root_symbol));
}

export function findContractsIn(market: Market): void {
  market.kit.findContractsWith(async ({ symbol, expiry, right: type }) => {
    if (!type) return undefined;
    const underlying = toSymbol(symbol);
    const ofDay =
      expiry.length > "YYYY-MM".length ? await contractsOn(market, underlying, { type, expiration_date: expiry }) : [];
    return (ofDay.length > 0 ? ofDay : await contractsOn(market, underlying, { type })).map(fromContract);
  });
}

function toContract({ feeds }: Market, row: Contract, snapshot: Snapshot | undefined): OptionContract<ChainRow> {
  const { bid, ask, last } = toQuote(row.symbol, snapshot ?? {}, feeds);
  const { greeks, impliedVolatility } = snapshot ?? {};
  const figures = Object.entries({ ...greeks, impliedVolatility }).map(([name, value]) => [name, toDecimal(value)]);
  return {
    id: row.symbol,
    symbol: row.symbol,
    right: row.type === "call" ? "call" : "put",
    strike: requiredDecimal(row.strike_price, "a strike"),
    expiry: row.expiration_date,
    bid,
    ask,
    last,
    openInterest: toDecimal(row.open_interest),
    multiplier: toDecimal(row.multiplier),
    greeks: greeks && Object.fromEntries(figures),
    raw: { ...row, snapshot },
  };
}

export async function optionChain(
  market: Market,
  ref: InstrumentRef,
  options: OptionChainOptions = {},
): Promise<OptionChain<ChainRow>> {
  const [underlying, { strikes, signal }, feed] = [toSymbol(ref), options, market.feeds.option];
  const all = await contractsOn(market, underlying, {}, signal);
  const expiries = [...new Set(all.map((row) => row.expiration_date))].sort();
  const expiry = chooseExpiry(underlying, expiries, options.expiry);
  const query = { feed, expiration_date: expiry, limit: 1000 };
  const [entries, price] = await Promise.all([
    snapshotPages((page_token) =>
      market.kit.call("getOptionChain", {
        path: { underlying_symbol: underlying },
        query: { ...query, page_token },
        signal,
      }),
    ),
    // An index has options and no price here.
    strikes === undefined ? undefined : marketPrice(market, underlying, signal).catch(unlessNotFound),
  ]);
  const prices = new Map(entries as [string, Snapshot][]);
  const contracts = all
    .filter((row) => row.expiration_date === expiry)
    .map((row) => toContract(market, row, prices.get(row.symbol)));
  return { underlying, contracts: arrangeContracts(contracts, price, strikes), expiries, feed };
}
