import {
  arrangeContracts,
  chooseExpiry,
  type InstrumentRef,
  type OptionChain,
  type OptionChainOptions,
  type OptionContract,
  toDecimal,
} from "../../../kit/index.js";
import type { Parts } from "../parts.js";
import type { ListRow } from "./list.js";
import { knownQuotes } from "./quotes.js";
import { zerodhaSymbol } from "./symbols.js";

export async function optionChain(
  { kit, listings }: Parts,
  ref: InstrumentRef,
  { expiry: wanted, strikes, signal }: OptionChainOptions = {},
): Promise<OptionChain<ListRow>> {
  const derivatives = await listings.contracts(ref, signal);
  const underlying = derivatives[0]?.underlying ?? zerodhaSymbol(ref);
  const options = derivatives.flatMap(
    ({ id, symbol, right, strike, expiry, multiplier, raw }): OptionContract<ListRow>[] =>
      right && strike && expiry ? [{ id, symbol, right, strike, expiry, multiplier, raw }] : [],
  );
  const expiries = [...new Set(options.map(({ expiry }) => expiry))].sort();
  const chosen = chooseExpiry(underlying, expiries, wanted);
  const listed = options.filter(({ expiry }) => expiry === chosen);

  // A commodity or a currency has no price but that of the future which its options are on.
  const futures = derivatives.filter(({ right, expiry = "" }) => !right && expiry >= chosen);
  const [future] = futures.sort((a, b) => String(a.expiry).localeCompare(String(b.expiry)));
  const centres = strikes === undefined ? [] : [underlying, ...(future ? [future.symbol] : [])];
  const [centre] = (await knownQuotes(kit, centres, signal)).values();
  const near = arrangeContracts(listed, centre?.last, strikes);

  const prices = await knownQuotes(
    kit,
    near.map(({ id }) => id),
    signal,
  );
  const contracts = near.map((contract) => {
    const { bid, ask, last, raw } = prices.get(contract.id) ?? {};
    return { ...contract, bid, ask, last, openInterest: toDecimal(raw?.oi) };
  });
  return { underlying, contracts, expiries };
}
