import { exchangeRateOf, isHeld } from "../../client/positions.js";
import { checkAccountId } from "../../core/arguments.js";
import { BrokerError, isBrokerError } from "../../core/errors.js";
import type { Balance, Position } from "../../model/account.js";
import { toDecimal } from "../../model/decimal.js";
import type { InstrumentTerms } from "../../model/market.js";
import type { CallOptions } from "../../model/options.js";
import type { VenueCall } from "../../orders/venue.js";
import { type List, list } from "../../paging/list.js";
import { incomplete, pages, rowsOf } from "../../paging/pages.js";
import { accountOf } from "./accounts.js";
import type { Schemas } from "./api.js";
import type { Definitions } from "./market/definitions.js";
import { symbolOf } from "./market/names.js";
import { assetClassOf, termsOf } from "./market/terms.js";
import type { Parts } from "./parts.js";

export type LedgerRow = Schemas["Ledger"][string];
export type PositionRow = Schemas["IndividualPosition"];

/** The page sizes that IBKR has been seen to use. */
const FULL_PAGES = [30, 100];

const keyOf = (row: PositionRow): string => `${row.conid} ${row.model ?? ""}`;

/** After a new log-in, IBKR answers with nothing, and no error, until it has had its pre-flight again. */
async function readPortfolio<Reply>(
  parts: Parts,
  { accountId, signal }: VenueCall,
  what: string,
  read: () => Promise<Reply>,
  isInDoubt: (reply: Reply) => boolean,
): Promise<Reply> {
  for (let tries = 0; tries < 3; tries++) {
    const visit = await parts.access.reach("portfolio", signal);
    await accountOf(parts, accountId, signal);
    const reply = await read();
    if (!isInDoubt(reply) || (await parts.access.confirm(visit))) return reply;
  }
  throw incomplete(what, "the session kept changing while it was read");
}

export async function balances(parts: Parts, accountId: string, options?: CallOptions): Promise<Balance<LedgerRow>[]> {
  const { transport } = parts;
  const signal = options?.signal;
  const call = { path: { accountId }, signal };
  const { currency: base } = await accountOf(parts, accountId, signal);
  const [{ BASE: total, ...ledger }, summary] = await readPortfolio(
    parts,
    { accountId, signal },
    "balances",
    () => Promise.all([transport.call("getPortfolioLedger", call), transport.call("getPortfolioSummary", call)]),
    (replies) => replies.some((reply) => Object.keys(reply).length === 0),
  );
  const rows = Object.entries(ledger);
  if (rows.length === 0 && total && base) rows.push([base, total]);
  if (rows.length === 0)
    throw new BrokerError("invalid_reply", "IBKR's ledger has no currency in it", { broker: "ibkr" });
  const powerIn = summary.buyingpower?.currency ?? base;
  // An account that holds nothing in its base currency still has its buying power in it.
  if (powerIn && total && !rows.some(([currency]) => currency === powerIn)) rows.push([powerIn, total]);
  return rows.map(([currency, raw]) => {
    const isUnheld = raw === total && rows.length > 1;
    return {
      accountId,
      currency,
      cash: isUnheld ? "0" : toDecimal(raw.cashbalance),
      equity: isUnheld ? "0" : toDecimal(raw.netliquidationvalue),
      // IBKR moves the profit of futures into the cash as prices move, and the ledger only says how much that was.
      futuresInCash: raw.futuresonlypnl !== undefined || undefined,
      exchangeRate: exchangeRateOf(currency, base, raw.exchangerate),
      buyingPower: currency === powerIn ? toDecimal(summary.buyingpower?.amount) : undefined,
      raw,
    };
  });
}

function toPosition(accountId: string, raw: PositionRow, terms: InstrumentTerms | undefined): Position<PositionRow> {
  const quantity = toDecimal(raw.position);
  if (quantity === undefined) throw incomplete("positions", `the row of contract ${raw.conid} has no quantity`);
  const { conid, assetClass: securityType = "STK", contractDesc } = raw;
  // `ticker` is missing from a first read, and a share must keep its symbol from one read to the next.
  const ticker = securityType === "STK" ? (contractDesc ?? raw.ticker) : raw.ticker;
  return {
    accountId,
    symbol: symbolOf({ conid, securityType, ticker, description: [contractDesc ?? raw.fullName] }),
    instrumentId: raw.conid?.toString(),
    assetClass: assetClassOf(raw.assetClass),
    ...termsOf(raw),
    ...terms,
    quantity,
    averagePrice: toDecimal(raw.avgPrice),
    marketPrice: toDecimal(raw.mktPrice),
    marketValue: toDecimal(raw.mktValue),
    unrealizedPnl: toDecimal(raw.unrealizedPnl),
    // A currency position only tracks trades whose proceeds are in the ledger.
    inCash: securityType === "CASH" || undefined,
    currency: raw.currency ?? terms?.currency,
    raw,
  };
}

/** IBKR caches positions, and a fill does not clear that cache. The fill may be any program's, so every read does. */
async function clearCache({ context, transport }: Parts, { accountId, signal }: VenueCall): Promise<void> {
  await transport
    .call("invalidatePositionCache", { path: { accountId }, signal, retries: 2 })
    .catch((error: unknown) => {
      // If the session is lost, the read that follows says so.
      if (!isBrokerError(error, "not_found", "forbidden", "session_expired")) throw error;
      context.logger.warn("IBKR would not clear its cache, so positions may lack the latest fills", {
        error: error.message,
      });
    });
}

export function positions(
  parts: Parts & { readonly definitions: Definitions },
  accountId: string,
  options?: CallOptions,
): List<Position<PositionRow>> {
  const call = { accountId, signal: options?.signal };

  async function readPage(pageId: number): Promise<PositionRow[]> {
    if (pageId === 0) await clearCache(parts, call);
    const input = { path: { accountId, pageId }, signal: call.signal };
    return rowsOf(await parts.transport.call("getPaginatedPositions", input), "positions");
  }

  return list(async function* () {
    checkAccountId(accountId);
    let mayHaveMore = true;
    let shortFirstPage: string | undefined;
    const read = async ({ index }: { index: number }): Promise<{ rows: PositionRow[] }> => {
      const isInDoubt = (page: PositionRow[]): boolean => page.length === 0 && mayHaveMore;
      const rows = await readPortfolio(parts, call, "positions", () => readPage(index), isInDoubt);
      // A page too short to be a full one is the whole list, also where a mock gives it for every page number.
      if (index === 0 && rows.length < Math.min(...FULL_PAGES)) shortFirstPage = rows.map(keyOf).join();
      if (index === 1 && rows.map(keyOf).join() === shortFirstPage) return { rows: [] };
      mayHaveMore = FULL_PAGES.includes(rows.length);
      return { rows };
    };
    for await (const rows of pages({ what: "positions", read, key: keyOf })) {
      // A session's first read has none of a contract's terms, and a share needs none.
      const unknown = rows.map(({ conid, ticker, assetClass = "STK" }) =>
        ticker || assetClass === "STK" ? undefined : conid,
      );
      const terms = await parts.definitions.terms(unknown, call.signal);
      yield rows.map((row, index) => toPosition(accountId, row, terms[index])).filter(isHeld);
    }
  });
}
