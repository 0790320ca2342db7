import { type Account, MINUTE, multiplierOf, type Position, SECOND } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import type { Ibkr } from "./context.js";
import { contractTerms } from "./contract-rows.js";
import { badRequest } from "./errors.js";
import { securityType } from "./listings.js";
import { forAccount, namedAccount } from "./portfolio.js";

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
function sparseRow({ id: acctId }: Account, position: Position): object {
  const { instrument, price, value } = position;
  const unknown = { exchs: null, expiry: null, putOrCall: null, multiplier: null, exerciseStyle: null };
  const contract = { conid: instrument.id, contractDesc: instrument.symbol, strike: 0, conExchMap: [], undConid: 0 };
  return { acctId, ...contract, ...holding(position), mktPrice: price, mktValue: value, ...unknown };
}

function fullRow(account: Account, position: Position): object {
  return { ...sparseRow(account, position), ...contractTerms(position.instrument), pageSize: PAGE_SIZE };
}

export function addPositionRoutes(ibkr: Ibkr): void {
  const { kit, api, session } = ibkr;
  const { clock, market } = kit;
  const caches = new Map<Account, Map<number, { readonly positions: Position[]; readonly until: number }>>();
  const cacheLife = kit.isRealistic ? Number.POSITIVE_INFINITY : CACHE_LIFE;
  const closed = (account: Account): Position[] => (kit.isRealistic ? account.closedToday(clock.now()) : []);

  function pageOf(account: Account, page: number): Position[] {
    const cache = caches.get(account) ?? new Map();
    caches.set(account, cache);
    const cached = cache.get(page);
    if (cached && clock.now() < cached.until) return cached.positions;
    const [start, count] = [page * PAGE_SIZE, account.positionCount];
    const held = account.positionsPage(start, PAGE_SIZE);
    const positions = [...held, ...closed(account).slice(Math.max(0, start - count))].slice(0, PAGE_SIZE);
    if (positions.length > 0) cache.set(page, { positions, until: clock.now() + cacheLife });
    return positions;
  }

  api.read(
    "GET /portfolio/{account}/positions/{page}",
    forAccount(ibkr, [], (account, { params: { page = "" }, query }) => {
      if (!/^\d{1,6}$/.test(page)) throw badRequest("the page is not a number");
      const positions = pageOf(account, Number(page));
      const isFirstRead = positions.length > 0 && session.login?.memory.note(`positions ${account.id} ${page}`);
      const rowOf = isFirstRead && query.get("waitForSecDef") !== "true" ? sparseRow : fullRow;
      return positions.map((position) => rowOf(account, position));
    }),
  );

  api.session("POST /portfolio/{account}/positions/invalidate", (request) => {
    caches.delete(namedAccount(kit, request));
    return { message: "success" };
  });

  api.read(
    "GET /portfolio/{account}/position/{conid}",
    forAccount(ibkr, [], (account, { params }) => {
      const instrument = market.byId(params.conid);
      const position = instrument && account.position(instrument);
      return position ? [fullRow(account, position)] : [];
    }),
  );

  api.read(
    "GET /portfolio2/{account}/positions",
    forAccount(ibkr, [], (account) =>
      [...account.positions, ...closed(account)].map((position) => ({
        ...holding(position),
        conid: String(position.instrument.id),
        description: position.instrument.symbol,
        secType: securityType(position.instrument),
        marketPrice: position.price,
        marketValue: position.value,
        timestamp: Math.floor(clock.now() / SECOND),
      })),
    ),
  );
}
