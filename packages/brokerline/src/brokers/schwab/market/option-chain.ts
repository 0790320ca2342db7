import { arrangeContracts, chooseExpiry, greeksIn } from "../../../client/option-chain.js";
import { BrokerError, isBrokerError } from "../../../core/errors.js";
import { type Decimal, toDecimal, unlessZero } from "../../../model/decimal.js";
import type { InstrumentRef, OptionChain, OptionContract } from "../../../model/market.js";
import type { OptionChainOptions } from "../../../model/options.js";
import { incomplete, rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { toSymbol } from "../symbols.js";

export type OptionRow = Schemas["OptionContract"];

/** What is asked for when every strike is wanted and Schwab insists on a count. */
const MOST_STRIKES = 1000;

/** In place of a greek that Schwab could not work out. */
const NO_FIGURE = -999;

function toContract(expiry: string, raw: OptionRow): OptionContract<OptionRow> {
  const { symbol, putCall } = raw;
  const strike = toDecimal(raw.strikePrice);
  if (!symbol || !strike || !putCall) throw new BrokerError("invalid_reply", "An option lacks its symbol or its terms");
  const prices = { bid: unlessZero(raw.bid), ask: unlessZero(raw.ask), last: unlessZero(raw.last) };
  const right = putCall === "CALL" ? "call" : "put";
  const sizes = { openInterest: toDecimal(raw.openInterest), multiplier: unlessZero(raw.multiplier) };
  return { id: symbol, symbol, right, strike, expiry, ...prices, ...sizes, greeks: greeksIn(raw, NO_FIGURE), raw };
}

type ChainQuery = { symbol: string; expiry: string; strikeCount?: number; contractType?: "CALL" | "PUT" };
type Chain = { contracts: OptionContract<OptionRow>[]; price: Decimal | undefined };

async function readChain({ transport }: Parts, asked: ChainQuery, signal: AbortSignal | undefined): Promise<Chain> {
  const { expiry, ...query } = asked;
  const chain = await transport.call("getChain", { query: { ...query, fromDate: expiry, toDate: expiry }, signal });
  // Each side is keyed by `date:days left`, then by strike.
  const contracts = [
    query.contractType !== "PUT" && chain.callExpDateMap,
    query.contractType !== "CALL" && chain.putExpDateMap,
  ]
    .flatMap((side) => Object.entries(side || {}))
    .flatMap(([key, strikes]) => (key.startsWith(expiry) ? Object.values(strikes ?? {}) : []))
    .flatMap((rows) => rowsOf(rows, "options").map((row) => toContract(expiry, row)));
  const isAtCount =
    query.strikeCount === MOST_STRIKES && new Set(contracts.map(({ strike }) => strike)).size >= MOST_STRIKES;
  if (chain.isChainTruncated || isAtCount) throw incomplete(`options on ${query.symbol}`, "Schwab cut it short");
  return { contracts, price: unlessZero(chain.underlyingPrice) };
}

/** Even one expiry of a wide chain can get a 502, unless the request has a count of strikes. */
async function readExpiry(parts: Parts, query: ChainQuery, { strikes, signal }: OptionChainOptions): Promise<Chain> {
  if (strikes !== undefined && Number.isInteger(strikes) && strikes > 0) {
    // With room to spare, since Schwab chooses the centre.
    return readChain(parts, { ...query, strikeCount: Math.min(2 * strikes + 2, MOST_STRIKES) }, signal);
  }
  try {
    return await readChain(parts, query, signal);
  } catch (error) {
    if (!isBrokerError(error) || (error.status !== 502 && error.code !== "reply_too_large")) throw error;
    const calls = await readChain(parts, { ...query, strikeCount: MOST_STRIKES, contractType: "CALL" }, signal);
    const puts = await readChain(parts, { ...query, strikeCount: MOST_STRIKES, contractType: "PUT" }, signal);
    return { contracts: [...calls.contracts, ...puts.contracts], price: calls.price };
  }
}

/** Asks for one expiry at a time, because Schwab refuses to send the whole chain of a large index. */
export async function optionChain(
  parts: Parts,
  ref: InstrumentRef,
  options?: OptionChainOptions,
): Promise<OptionChain<OptionRow>> {
  const [symbol, signal] = [toSymbol(ref), options?.signal];
  const { expirationList } = await parts.transport.call("getExpirationChain", { query: { symbol }, signal });
  const dates = rowsOf(expirationList, "expiries").flatMap(({ expirationDate }) => expirationDate?.slice(0, 10) ?? []);
  const expiries = [...new Set(dates)].sort();
  const expiry = chooseExpiry(symbol, expiries, options?.expiry);
  const { contracts, price } = await readExpiry(parts, { symbol, expiry }, options ?? {});
  if (contracts.length === 0) throw incomplete(`options on ${symbol}`, `Schwab lists ${expiry} and sent none for it`);
  return { underlying: symbol, expiries, contracts: arrangeContracts(contracts, price, options?.strikes) };
}
