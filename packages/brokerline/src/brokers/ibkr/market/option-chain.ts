import type { OptionChainOptions } from "../../../client/broker.js";
import { arrangeContracts, chooseExpiry, nearestStrikes, noSuchExpiry } from "../../../client/option-chain.js";
import { isBrokerError } from "../../../core/errors.js";
import { type Decimal, toDecimal } from "../../../model/decimal.js";
import type { OptionChain, OptionContract } from "../../../model/market.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Parts, Schemas } from "../parts.js";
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
  { expiry: wanted, strikes: count, signal }: OptionChainOptions = {},
): Promise<OptionChain<OptionRow>> {
  const { id: conid, symbol } = underlying;
  // The search is also the pre-flight, without which there are no strikes.
  const sections = (await find(parts, symbol, false, signal)).find(({ id }) => id === conid)?.raw.sections;
  const months = sections?.find(({ secType }) => secType === "OPT")?.months?.split(";") ?? [];
  const month = wanted === undefined ? months[0] : months.find((each) => each === monthOf(wanted));
  if (!month) throw noSuchExpiry(symbol, [], wanted);

  const query = { conid, sectype: "OPT", month } as const;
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
    chooseExpiry(symbol, expiries, wanted);
    return { underlying: symbol, contracts: arrangeContracts(contracts, price, count), expiries };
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
