import { arrangeContracts, checkExpiry, nearestStrikes, noSuchExpiry } from "../../../client/option-chain.js";
import { isBrokerError, messageOf } from "../../../core/errors.js";
import type { Decimal } from "../../../model/decimal.js";
import type { OptionChain, OptionContract } from "../../../model/market.js";
import type { OptionChainOptions } from "../../../model/options.js";
import type { Parts } from "../parts.js";
import type { Listing } from "./instruments.js";
import { type OptionMonth, type OptionRow, optionMonths } from "./option-contracts.js";
import { OPTION_READING, type QuoteRow, toOptionPrices } from "./quote-fields.js";
import type { Snapshots } from "./snapshots.js";

type Contract = OptionContract<OptionRow>;

export async function optionChain(
  parts: Parts,
  snapshots: Snapshots,
  underlying: Listing,
  options: OptionChainOptions = {},
): Promise<OptionChain<OptionRow>> {
  const { symbol } = underlying;
  const { expiry: wanted, strikes: count, signal } = options;
  checkExpiry(wanted);
  const months = await optionMonths(parts, underlying, wanted, signal);
  const price = count === undefined || months.length === 0 ? undefined : await priceOf(snapshots, underlying, signal);
  const others: string[] = [];
  for (const month of months) {
    const { contracts, expiries } = await chainOfMonth(month, price, options);
    if (contracts.length > 0)
      return { underlying: symbol, contracts: await priced(parts, snapshots, contracts, signal), expiries };
    others.push(...expiries);
  }
  throw noSuchExpiry(symbol, others, wanted);
}

async function chainOfMonth(
  month: OptionMonth,
  price: Decimal | undefined,
  { expiry: wanted, strikes: count }: OptionChainOptions,
): Promise<Omit<OptionChain<OptionRow>, "underlying">> {
  const unread = new Set(await month.strikes());
  const found: Contract[] = [];
  // Not every expiry has every strike of its month, so the circle widens until it holds enough.
  for (let missing = count; ; ) {
    const next = nearestStrikes([...unread], price, missing);
    for (const strike of next) unread.delete(strike);
    found.push(...(await month.contractsAt(next)));
    const expiries = [...new Set(found.map(({ expiry }) => expiry))].sort();
    const contracts = found.filter(({ expiry }) => expiry === (wanted ?? expiries[0]));
    missing = count && count - new Set(contracts.map(({ strike }) => strike)).size;
    if (missing && missing > 0 && unread.size > 0) continue;
    return { contracts: arrangeContracts(contracts, price, count), expiries };
  }
}

/** An account without market data for options still gets their ids. */
async function priced(
  { context }: Parts,
  snapshots: Snapshots,
  contracts: readonly Contract[],
  signal: AbortSignal | undefined,
): Promise<Contract[]> {
  const conids = contracts.map(({ id }) => id);
  const rows = await snapshots.rows(conids, OPTION_READING, signal).catch((error: unknown) => {
    if (isBrokerError(error, "aborted", "closed")) throw error;
    context.logger.warn("An option chain has no prices", { error: messageOf(error) });
    return new Map<string, QuoteRow>();
  });
  return contracts.map((contract) => ({ ...contract, ...toOptionPrices(rows.get(contract.id) ?? {}) }));
}

/** Without market data, the chain is centred on its middle strike. */
async function priceOf(
  snapshots: Snapshots,
  underlying: Listing,
  signal: AbortSignal | undefined,
): Promise<Decimal | undefined> {
  const [quote] = await snapshots.quotes([underlying], signal).catch((error: unknown) => {
    if (isBrokerError(error, "timeout")) return [];
    throw error;
  });
  return quote?.last ?? quote?.previousClose;
}
