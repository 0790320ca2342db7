import { isHeld } from "../../client/positions.js";
import { throwIfAborted } from "../../core/abort.js";
import { BrokerError } from "../../core/errors.js";
import type { Balance, Position } from "../../model/account.js";
import { add, type Decimal, toDecimal } from "../../model/decimal.js";
import type { CallOptions } from "../../model/options.js";
import { type List, list } from "../../paging/list.js";
import { rowsOf } from "../../paging/pages.js";
import type { Schemas } from "./api.js";
import { listingId } from "./market.js";
import { allPages } from "./paging.js";
import type { Parts } from "./parts.js";

export type CashRow = Schemas["CashAccount"];
type PositionRow = Schemas["Position"];

/** Its amounts are in the portfolio's evaluation currency, which need not be the listing's. */
export interface BtTradePosition extends Position<PositionRow> {
  exchange?: string | undefined;
}

/** Cash accounts in the same currency are added up. */
export async function balances(parts: Parts, accountId: string, options?: CallOptions): Promise<Balance<CashRow[]>[]> {
  const signal = options?.signal;
  await parts.directory.client(accountId, signal);
  const reply = await parts.transport.call("getCashAccounts", { query: { portfolioKey: accountId }, signal });
  const rows = rowsOf(reply, "cash accounts");
  return [...new Set(rows.map(({ currency }) => currency))].map((currency) => {
    const raw = rows.filter((row) => row.currency === currency);
    const amounts = raw.flatMap(({ balance }) => toDecimal(balance?.value?.amount) ?? []);
    return { accountId, currency, cash: amounts.length === raw.length ? amounts.reduce(add) : undefined, raw };
  });
}

/** Whether a foreign listing's `AvgPrice` is converted like its amounts is unconfirmed. The amount invested tells. */
function averagePriceOf(raw: PositionRow): Decimal | undefined {
  const implied = Number(raw.InvestmentAmmount) / Number(raw.SecurityBalance);
  const isForeign = Boolean(raw.MarketCurrency) && raw.MarketCurrency !== raw.Currency;
  const isUnconverted = isForeign && implied > 0 && Math.abs(Number(raw.AvgPrice) / implied - 1) > 0.05;
  return toDecimal(isUnconverted ? implied.toPrecision(8) : raw.AvgPrice);
}

function amountsOf(raw: PositionRow): Pick<Position, "quantity" | "averagePrice" | "marketValue" | "unrealizedPnl"> {
  const quantity = toDecimal(raw.SecurityBalance);
  if (quantity === undefined) throw new BrokerError("invalid_reply", "A holding has no quantity");
  return {
    quantity,
    averagePrice: averagePriceOf(raw),
    marketValue: toDecimal(raw.LineEvaluation),
    unrealizedPnl: toDecimal(raw.GainLoss),
  };
}

const keyOf = ({ Key, Code, MarketId, Blocked }: PositionRow): string => [Key, Code, MarketId, Blocked].join();

export function positions(parts: Parts, accountId: string, options?: CallOptions): List<BtTradePosition> {
  const { directory, transport } = parts;
  const signal = options?.signal;
  return list(async function* () {
    throwIfAborted(signal);
    await directory.client(accountId, signal);
    const exchanges = await directory.exchanges(signal);
    let valuedIn: string | null | undefined;
    const holdings = allPages("holdings", keyOf, async (queryModel) => {
      const body = { queryModel, criteria: { portfolioKey: accountId, endDate: null } };
      const reply = await transport.call("getHoldings", { body, signal });
      valuedIn = reply?.Total?.CurrencyRates?.find(({ ID }) => ID === reply.Total?.CurrencyId)?.Name;
      return reply?.Positions;
    });
    for await (const rows of holdings) {
      yield rows
        .map((raw) => ({
          accountId,
          symbol: raw.Code,
          instrumentId: typeof raw.MarketId === "number" ? listingId(raw.Code, raw.MarketId) : undefined,
          exchange: exchanges.get(raw.MarketId ?? Number.NaN) ?? raw.Exchange ?? undefined,
          ...amountsOf(raw),
          currency: valuedIn ?? raw.Currency ?? undefined,
          raw,
        }))
        .filter(isHeld);
    }
  });
}
