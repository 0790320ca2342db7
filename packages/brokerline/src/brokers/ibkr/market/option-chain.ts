import { arrangeContracts, chooseExpiry, nearestStrikes, noSuchExpiry } from "../../../client/option-chain.js";
import { isBrokerError } from "../../../core/errors.js";
import { type Decimal, toDecimal } from "../../../model/decimal.js";
import type { OptionChain, OptionContract } from "../../../model/market.js";
import type { OptionChainOptions } from "../../../model/options.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { find, type Listing, noneIfNotFound } from "./instruments.js";
import type { Snapshots } from "./snapshots.js";

export type OptionRow = Schemas["SecDefInfoResponse"];

const MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];

/** `2027-01-15` is in `JAN27`. */
const monthOf = (day: string): string => `${MONTHS[Number(day.slice(5, 7)) - 1]}${day.slice(2, 4)}`;

function toContracts(reply: OptionRow | OptionRow[]): OptionContract<OptionRow>[] {
  return [reply].flat().map((raw) => ({
    id: String(raw.conid),
    right: raw.right === "P" ? "put" : "call",
    strike: toDecimal(raw.strike) ?? "",
    expiry: (raw.maturityDate ?? "").replace(/^(\d{4})(\d\d)/, "$1-$2-"),
    raw,
  }));
}

/** IBKR lists months, then a month's strikes, then the contracts at one strike: a call for each strike. */
export async function optionChain(
  parts: Parts,
  snapshots: Snapshots,
  underlying: Listing,
  options: OptionChainOptions = {},
): Promise<OptionChain<OptionRow>> {
  const { id: conid, symbol } = underlying;
  const { expiry: wanted, signal } = options;
  // The search is also the pre-flight, without which there are no strikes.
  const sections = (await find(parts, symbol, false, signal)).find(({ id }) => id === conid)?.raw.sections;
  const section = sections?.find(({ secType }) => secType === "OPT");
  const months = section?.months?.split(";") ?? [];
  // The default is SMART, on which only American options are listed.
  const exchanges = section?.exchange?.split(";") ?? [];
  const exchange = exchanges.includes("SMART") ? undefined : exchanges[0] || undefined;
  // A month stays listed for a while after its last expiry.
  for (const month of wanted === undefined ? months.slice(0, 2) : months.filter((each) => each === monthOf(wanted))) {
    const chain = await chainOfMonth(parts, snapshots, underlying, { conid, sectype: "OPT", month, exchange }, options);
    if (chain.expiries.length === 0) continue;
    chooseExpiry(symbol, chain.expiries, wanted);
    return chain;
  }
  throw noSuchExpiry(symbol, [], wanted);
}

async function chainOfMonth(
  parts: Parts,
  snapshots: Snapshots,
  underlying: Listing,
  query: { conid: string; sectype: "OPT"; month: string; exchange: string | undefined },
  { expiry: wanted, strikes: count, signal }: OptionChainOptions,
): Promise<OptionChain<OptionRow>> {
  const { call, put } = await parts.transport.call("getContractStrikes", { query, signal });
  const listed = [...rowsOf(call, "strikes"), ...rowsOf(put, "strikes")].flatMap((strike) => toDecimal(strike) ?? []);
  const price = count === undefined ? undefined : await priceOf(snapshots, underlying, signal);
  const contractsAt = async (strike: Decimal): Promise<OptionContract<OptionRow>[]> =>
    toContracts(
      await parts.transport.call("getContractInfo", { query: { ...query, strike }, signal }).catch(noneIfNotFound),
    );

  const unread = new Set(listed);
  const found: OptionContract<OptionRow>[] = [];
  // Not every expiry has every strike of its month, so the circle widens until it holds enough.
  for (let missing = count; ; ) {
    const next = nearestStrikes([...unread], price, missing);
    for (const strike of next) unread.delete(strike);
    found.push(...(await Promise.all(next.map(contractsAt))).flat());
    const expiries = [...new Set(found.map(({ expiry }) => expiry))].sort();
    const contracts = found.filter(({ expiry }) => expiry === (wanted ?? expiries[0]));
    missing = count && count - new Set(contracts.map(({ strike }) => strike)).size;
    if (missing && missing > 0 && unread.size > 0) continue;
    return { underlying: underlying.symbol, contracts: arrangeContracts(contracts, price, count), expiries };
  }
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
