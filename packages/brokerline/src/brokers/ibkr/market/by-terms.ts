import type { Candidate, ContractFinder } from "../../../client/contracts.js";
import { withExchange } from "../../../client/instruments.js";
import { nearestStrikes } from "../../../client/option-chain.js";
import type { AskedContract } from "../../../model/contract.js";
import type { Decimal } from "../../../model/decimal.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Parts } from "../parts.js";
import type { Instruments } from "./instruments.js";
import { optionMonths } from "./option-contracts.js";
import { dayOf } from "./terms.js";

/** Where the strike is not listed, this many near it are read, for the error to name. */
const NEAR_STRIKES = 4;

type FinderParts = Parts & { readonly instruments: Instruments };

/** A root can trade on several exchanges, so the candidates are told apart by `exchange` or left ambiguous. */
async function futures({ transport }: Parts, asked: AskedContract): Promise<Candidate[]> {
  const { symbol = "", exchange } = withExchange(asked);
  const reply = await transport.call("getFutureBySymbol", { query: { symbols: [symbol.toUpperCase()], exchange } });
  const rows = rowsOf(reply[symbol.toUpperCase()] ?? [], "futures");
  return rows.map(({ conid, expirationDate }) => ({ id: String(conid), expiry: dayOf(expirationDate) }));
}

async function options(parts: FinderParts, asked: AskedContract, strike: Decimal): Promise<Candidate[]> {
  const { symbol, exchange, currency, expiry } = asked;
  const months = await optionMonths(parts, await parts.instruments.resolve({ symbol, exchange, currency }), expiry);
  const found = (await Promise.all(months.map((month) => month.contractsAt([strike])))).flat();
  const [first] = months;
  if (found.length > 0 || !first) return found;
  return first.contractsAt(nearestStrikes(await first.strikes(), strike, NEAR_STRIKES));
}

/** Cheaper than a chain, which has a call for each strike and waits for prices. */
export function contractFinder(parts: FinderParts): ContractFinder {
  return (asked) => (asked.strike === undefined ? futures(parts, asked) : options(parts, asked, asked.strike));
}
