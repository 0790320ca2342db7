import type { OptionChainOptions } from "../../../client/broker.js";
import { arrangeContracts, chooseExpiry } from "../../../client/option-chain.js";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal, unlessZero } from "../../../model/decimal.js";
import type { InstrumentRef, OptionChain, OptionContract } from "../../../model/market.js";
import { incomplete, rowsOf } from "../../../paging/pages.js";
import type { Parts, Schemas } from "../parts.js";
import { toSymbol } from "../symbols.js";

export type OptionRow = Schemas["OptionContract"];

function toContract(expiry: string, raw: OptionRow): OptionContract<OptionRow> {
  const { symbol, putCall } = raw;
  const strike = toDecimal(raw.strikePrice);
  if (!symbol || !strike || !putCall) throw new BrokerError("invalid_reply", "An option lacks its symbol or its terms");
  const prices = { bid: unlessZero(raw.bid), ask: unlessZero(raw.ask), last: unlessZero(raw.last) };
  const right = putCall === "CALL" ? "call" : "put";
  return { id: symbol, symbol, right, strike, expiry, ...prices, openInterest: toDecimal(raw.openInterest), raw };
}

/** Asks for one expiry at a time, because Schwab refuses to send the whole chain of a large index. */
export async function optionChain(
  { transport }: Parts,
  ref: InstrumentRef,
  options?: OptionChainOptions,
): Promise<OptionChain<OptionRow>> {
  const [symbol, signal] = [toSymbol(ref), options?.signal];
  const { expirationList } = await transport.call("getExpirationChain", { query: { symbol }, signal });
  const dates = rowsOf(expirationList, "expiries").flatMap(({ expirationDate }) => expirationDate?.slice(0, 10) ?? []);
  const expiries = [...new Set(dates)].sort();
  const expiry = chooseExpiry(symbol, expiries, options?.expiry);
  const chain = await transport.call("getChain", { query: { symbol, fromDate: expiry, toDate: expiry }, signal });
  // Each side is keyed by `date:days left`, then by strike.
  const contracts = [chain.callExpDateMap, chain.putExpDateMap]
    .flatMap((side) => Object.entries(side ?? {}))
    .flatMap(([key, strikes]) => (key.startsWith(expiry) ? Object.values(strikes ?? {}) : []))
    .flatMap((rows) => rowsOf(rows, "options").map((row) => toContract(expiry, row)));
  if (chain.isChainTruncated) throw incomplete(`options on ${symbol}`, "Schwab cut it short");
  if (contracts.length === 0) throw incomplete(`options on ${symbol}`, `Schwab lists ${expiry} and sent none for it`);
  return {
    underlying: symbol,
    expiries,
    contracts: arrangeContracts(contracts, unlessZero(chain.underlyingPrice), options?.strikes),
  };
}
