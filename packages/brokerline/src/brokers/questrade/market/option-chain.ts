import { arrangeContracts, chooseExpiry, greeksIn } from "../../../client/option-chain.js";
import { isBrokerError } from "../../../core/errors.js";
import { toDecimal } from "../../../model/decimal.js";
import type { OptionChain, OptionContract } from "../../../model/market.js";
import type { OptionChainOptions } from "../../../model/options.js";
import { incomplete, rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import type { Listing } from "./instruments.js";
import { optionRows, quotes, toQuote } from "./quotes.js";

/** The chain's row for the strike, its root, and the contract's quote with the greeks. */
export type OptionRow = Schemas["ChainStrike"] &
  Pick<Schemas["ChainRoot"], "optionRoot" | "multiplier"> & { quote?: Schemas["OptionQuote"] };

const dayOf = ({ expiryDate }: Schemas["ChainExpiry"]): string => expiryDate.slice(0, 10);

function contractsOf(listed: Schemas["ChainExpiry"]): OptionContract<OptionRow>[] {
  return rowsOf(listed.chainPerRoot, "option roots").flatMap(({ optionRoot, multiplier, chainPerStrikePrice }) =>
    rowsOf(chainPerStrikePrice, "strikes").flatMap((row) => {
      const strike = toDecimal(row.strikePrice);
      if (strike === undefined) throw incomplete("options", "one has no strike");
      return (["call", "put"] as const).flatMap((right) => {
        const id = row[`${right}SymbolId`];
        return id
          ? [
              {
                id: String(id),
                right,
                strike,
                expiry: dayOf(listed),
                multiplier: toDecimal(multiplier),
                raw: { ...row, optionRoot, multiplier },
              },
            ]
          : [];
      });
    }),
  );
}

/** An app without the market-data scope still gets the contracts. */
function noneIfForbidden(error: unknown): undefined {
  if (!isBrokerError(error, "forbidden")) throw error;
  return undefined;
}

export async function optionChain(
  parts: Parts,
  underlying: Listing,
  { expiry: wanted, strikes, signal }: OptionChainOptions = {},
): Promise<OptionChain<OptionRow>> {
  const reply = await parts.transport.call("getOptionChain", { path: { symbolId: Number(underlying.id) }, signal });
  const chain = rowsOf(reply?.optionChain, "expiries");
  const expiries = [...new Set(chain.map(dayOf))].sort();
  const expiry = chooseExpiry(underlying.symbol, expiries, wanted);
  const prices = strikes === undefined ? [] : await quotes(parts, [underlying], signal).catch(noneIfForbidden);
  const centre = prices?.[0]?.last ?? toDecimal(underlying.raw.prevDayClosePrice);
  const listed = arrangeContracts(chain.filter((each) => dayOf(each) === expiry).flatMap(contractsOf), centre, strikes);
  const ids = listed.map(({ id }) => id);
  const rows = await optionRows(parts, ids, signal).catch(noneIfForbidden);
  const contracts = listed.map((contract) => {
    const quote = rows?.get(contract.id);
    if (!quote) return contract;
    const { symbol, bid, ask, last } = toQuote(quote, undefined);
    return {
      ...contract,
      symbol,
      bid,
      ask,
      last,
      openInterest: toDecimal(quote.openInterest),
      greeks: greeksIn(quote),
      raw: { ...contract.raw, quote },
    };
  });
  return { underlying: underlying.symbol, contracts, expiries };
}
