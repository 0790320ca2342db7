import { orWithout } from "../../client/look-up.js";
import { isHeld } from "../../client/positions.js";
import { throwIfAborted } from "../../core/abort.js";
import { BrokerError } from "../../core/errors.js";
import type { Balance, Position } from "../../model/account.js";
import { add, type Decimal, toDecimal } from "../../model/decimal.js";
import type { AssetClass } from "../../model/market.js";
import type { CallOptions } from "../../model/options.js";
import { type List, list } from "../../paging/list.js";
import { rowsOf } from "../../paging/pages.js";
import type { Schemas } from "./api.js";
import { listingId } from "./market.js";
import { allPages } from "./paging.js";
import type { Parts } from "./parts.js";
import { meaningOf, type Words } from "./words.js";

export type CashRow = Schemas["CashAccount"];
type PositionRow = Schemas["Position"];

/** Its amounts are in the portfolio's evaluation currency, which need not be the listing's. */
export interface BtTradePosition extends Position<PositionRow> {
  exchange?: string | undefined;
  /** The currency of its quotes and orders. */
  listingCurrency?: string | undefined;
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

const ASSET_TYPES: Words<AssetClass> = {
  stock: /^(actiun[ei]|shares?|stocks?|equit(y|ies))$/,
  bond: /^(obligatiun[ei]|titluri de stat|bonds?)$/,
  fund: /^(etf(s|-uri)?|fond(uri)?|unitati de fond|funds?)$/,
};

/** A holding's own row has no type, but the summary beside it may. Two listings can share a ticker, and disagree. */
function noteClasses(classes: Map<unknown, AssetClass>, total: Schemas["Total"] | undefined): void {
  for (const { Ticker, AssetType } of total?.Positions ?? []) {
    const told = meaningOf(ASSET_TYPES, AssetType) ?? "other";
    classes.set(Ticker, (classes.get(Ticker) ?? told) === told ? told : "other");
  }
}

const keyOf = ({ Key, Code, MarketId, Blocked }: PositionRow): string => [Key, Code, MarketId, Blocked].join();

export function positions(parts: Parts, accountId: string, options?: CallOptions): List<BtTradePosition> {
  const { context, directory, transport } = parts;
  const signal = options?.signal;
  return list(async function* () {
    throwIfAborted(signal);
    await directory.client(accountId, signal);
    const exchanges = await orWithout(context, "The holdings' exchanges", directory.exchanges(signal));
    let valuedIn: string | null | undefined;
    const classes = new Map<unknown, AssetClass>();
    const holdings = allPages("holdings", keyOf, async (queryModel) => {
      const body = { queryModel, criteria: { portfolioKey: accountId, endDate: null } };
      const reply = await transport.call("getHoldings", { body, signal });
      valuedIn = reply?.Total?.CurrencyRates?.find(({ ID }) => ID === reply.Total?.CurrencyId)?.Name;
      noteClasses(classes, reply?.Total);
      return reply?.Positions;
    });
    for await (const rows of holdings) {
      yield rows
        .map((raw) => ({
          accountId,
          symbol: raw.Code,
          instrumentId: typeof raw.MarketId === "number" ? listingId(raw.Code, raw.MarketId) : undefined,
          exchange: exchanges?.get(raw.MarketId ?? Number.NaN) ?? raw.Exchange ?? undefined,
          assetClass: classes.get(raw.Code) ?? "other",
          ...amountsOf(raw),
          currency: valuedIn ?? raw.Currency ?? undefined,
          listingCurrency: raw.MarketCurrency ?? undefined,
          raw,
        }))
        .filter(isHeld);
    }
  });
}
