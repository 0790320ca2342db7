import { MINUTE, multiplierOf, type Position, round, SECOND } from "../../kit/index.js";
import type { Ibkr } from "./context.js";
import { badRequest } from "./errors.js";
import { securityType, tickerOf } from "./listings.js";
import { portfolioGuard } from "./portfolio.js";
import { ACCOUNT_ID } from "./session.js";

const PAGE_SIZE = 100;
const CACHE_LIFE = 5 * MINUTE;

function holding({ instrument, quantity, averagePrice, unrealized }: Position): object {
  return {
    position: quantity,
    currency: instrument.currency,
    avgCost: round(averagePrice * multiplierOf(instrument), 4),
    avgPrice: averagePrice,
    realizedPnl: 0,
    unrealizedPnl: unrealized,
    assetClass: securityType(instrument),
    model: "",
  };
}

/** A row as it is before IBKR has looked up the contract. */
function sparseRow(position: Position): object {
  const { instrument, price, value } = position;
  const unknown = { exchs: null, expiry: null, putOrCall: null, multiplier: null, exerciseStyle: null };
  const contract = { conid: instrument.id, contractDesc: instrument.symbol, strike: 0, conExchMap: [], undConid: 0 };
  return { acctId: ACCOUNT_ID, ...contract, ...holding(position), mktPrice: price, mktValue: value, ...unknown };
}

function fullRow(position: Position): object {
  const { name, exchange, option } = position.instrument;
  return {
    ...sparseRow(position),
    ticker: tickerOf(position.instrument),
    name,
    listingExchange: exchange,
    strike: String(option?.strike ?? 0),
    multiplier: option ? 100 : 0,
    expiry: option?.expiry.replaceAll("-", "") ?? null,
    putOrCall: option ? option.right[0]?.toUpperCase() : null,
    undConid: option?.underlying.id ?? 0,
    pageSize: PAGE_SIZE,
  };
}

export function addPositionRoutes(ibkr: Ibkr): void {
  const { account, clock, market } = ibkr.kit;
  const { routes, isPrimed } = portfolioGuard(ibkr);
  const cache = new Map<number, { readonly positions: Position[]; readonly until: number }>();

  routes.read("GET /portfolio/{account}/positions/{page}", ({ params, query, time }) => {
    if (!/^\d{1,6}$/.test(params.page ?? "")) throw badRequest("the page is not a number");
    if (!isPrimed()) return [];
    const page = Number(params.page);
    const cached = cache.get(page);
    const isCached = cached !== undefined && time < cached.until;
    const positions = isCached ? cached.positions : account.positionsPage(page * PAGE_SIZE, PAGE_SIZE);
    if (!isCached && positions.length > 0) cache.set(page, { positions, until: time + CACHE_LIFE });
    const isFirstRead = positions.length > 0 && ibkr.session.login?.memory.note(`positions ${page}`);
    return positions.map(isFirstRead && query.get("waitForSecDef") !== "true" ? sparseRow : fullRow);
  });

  routes.session("POST /portfolio/{account}/positions/invalidate", () => {
    cache.clear();
    return { message: "success" };
  });

  routes.read("GET /portfolio/{account}/position/{conid}", ({ params }) => {
    const instrument = market.byId(params.conid);
    const position = instrument && account.position(instrument);
    return position && isPrimed() ? [fullRow(position)] : [];
  });

  routes.read("GET /portfolio2/{account}/positions", () =>
    (isPrimed() ? account.positions : []).map((position) => ({
      ...holding(position),
      conid: String(position.instrument.id),
      description: position.instrument.symbol,
      secType: securityType(position.instrument),
      marketPrice: position.price,
      marketValue: position.value,
      timestamp: Math.floor(clock.now() / SECOND),
    })),
  );
}
