import {
  arrangeContracts,
  type ContractFinder,
  chooseExpiry,
  type Decimal,
  type InstrumentRef,
  type OptionChain,
  type OptionChainOptions,
  type OptionContract,
  requiredDecimal,
  rowsOf,
  symbolOf,
  toDecimal,
} from "../../../kit/index.js";
import { itemsOf } from "../replies.js";
import { productOf, typeOf } from "../symbols.js";
import type { Schemas, TastytradeKit } from "../types.js";
import { futuresOf, pointValueOf } from "./instruments.js";
import type { QuoteReader } from "./quotes.js";

type Expiration = NonNullable<Schemas["NestedOptionChainSerializer"]["expirations"]>[number];
export type OptionRow = NonNullable<Expiration["strikes"]>[number];
type Contract = OptionContract<OptionRow>;

function contractsIn(
  { "expiration-date": expiry = "", strikes }: Pick<Expiration, "expiration-date" | "strikes">,
  multiplier: Decimal | undefined,
): Contract[] {
  return rowsOf(strikes, "strikes").flatMap((raw) =>
    (["call", "put"] as const).flatMap((right) => {
      const [id, strike] = [raw[right], requiredDecimal(raw["strike-price"], "a strike")];
      return id ? [{ id, symbol: id, right, strike, expiry, multiplier, raw }] : [];
    }),
  );
}

/** Every option on a share, an index or one future, with no prices. A symbol can have several roots, as SPX has SPXW. */
async function optionsOn(kit: TastytradeKit, symbol: string, signal?: AbortSignal): Promise<Contract[]> {
  if (typeOf(symbol) !== "Future") {
    const roots = itemsOf(await kit.call("getNestedOptionChain", { path: { symbol }, signal }), "option chains");
    return roots.flatMap((root) =>
      rowsOf(root.expirations, "expiries").flatMap((each) => contractsIn(each, toDecimal(root["shares-per-contract"]))),
    );
  }
  const path = { symbol: productOf(symbol) ?? symbol.slice(1) };
  const { data } = await kit.call("getNestedFutureOptionChain", { path, signal });
  return rowsOf(data?.["option-chains"], "option chains")
    .flatMap((root) => rowsOf(root.expirations, "expiries"))
    .filter((each) => each["underlying-symbol"] === symbol)
    .flatMap((each) => contractsIn(each, pointValueOf(each)));
}

export const contractFinder =
  (kit: TastytradeKit): ContractFinder =>
  ({ symbol, right }) =>
    right === undefined ? futuresOf(kit, symbol) : optionsOn(kit, symbol.toUpperCase());

export async function optionChain(
  kit: TastytradeKit,
  { readQuotes, note }: { readQuotes: QuoteReader; note(contracts: readonly Contract[]): void },
  ref: InstrumentRef,
  { expiry: wanted, strikes, signal }: OptionChainOptions = {},
): Promise<OptionChain<OptionRow>> {
  const underlying = symbolOf(ref).toUpperCase();
  const all = await optionsOn(kit, underlying, signal);
  const expiries = [...new Set(all.map(({ expiry }) => expiry))].sort();
  const chosen = chooseExpiry(underlying, expiries, wanted);
  const [centre] = strikes === undefined ? [] : await readQuotes([underlying], signal);
  const ofExpiry = all.filter(({ expiry }) => expiry === chosen);
  const kept = arrangeContracts(ofExpiry, centre?.last ?? centre?.bid, strikes);
  note(kept);
  const prices = await readQuotes(
    kept.map(({ id }) => id),
    signal,
  );
  const quotes = new Map(prices.map((quote) => [quote.symbol, quote]));
  const contracts = kept.map((contract) => {
    const { bid, ask, last, raw = {} } = quotes.get(contract.id) ?? {};
    const openInterest = "open-interest" in raw ? toDecimal(raw["open-interest"]) : undefined;
    return { ...contract, bid, ask, last, openInterest };
  });
  return { underlying, expiries, contracts };
}
