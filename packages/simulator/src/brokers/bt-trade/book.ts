import { isWorking, jsonFields, type Kit, type Order, type Request, type Router } from "../../kit/index.js";
import { CURRENCIES, lookupOf, segmentOf } from "./market.js";
import { badField, dayOf, localTime, NOT_FOUND, type Pager, parameter, portfolioOf } from "./wire.js";

const STATUSES = ["Activ", "Executat parțial", "Executat", "Anulat", "Respins"];
/** Whether the search lags is not known, so a program must bear it. */
const SEARCH_LAG_MS = 800;
const STATUS_IDS = { held: 1, open: 1, filled: 3, cancelled: 4, replaced: 4, rejected: 5 };

function statusIdOf(order: Order): number {
  return isWorking(order) && order.filledQuantity > 0 ? 2 : STATUS_IDS[order.status];
}

function orderRow(kit: Kit, order: Order): object {
  const { instrument, side, type, quantity, filledQuantity } = order;
  const id = statusIdOf(order);
  const [sideName, isLimit] = [side === "buy" ? "Cumpărare" : "Vânzare", type.endsWith("limit")];
  return {
    OrderNumber: order.id,
    OrderNumberDisplay: `#${order.id}`,
    PortfolioKey: kit.accountOf(order).id,
    SecurityId: instrument.id,
    Code: instrument.symbol,
    Symbol: instrument.symbol,
    SecurityName: instrument.name,
    Market: segmentOf(instrument),
    MarketCurrencyId: CURRENCIES.find(({ Name }) => Name === instrument.currency)?.ID ?? null,
    Date: localTime(order.createdAt),
    Quantity: quantity,
    FilledQuantity: filledQuantity,
    RemainingQuantity: isWorking(order) ? quantity - filledQuantity : 0,
    Price: order.limitPrice ?? null,
    TriggerPrice: order.stopPrice ?? null,
    Status: { id, name: STATUSES[id - 1] },
    Side: side,
    SideDisplay: kit.isRealistic ? { Name: sideName, Short: sideName.slice(0, 1) } : sideName,
    Type: isLimit ? "limit" : "market",
    TypeDisplay: isLimit ? "Limită" : "La piață",
    Valability: order.timeInForce,
    Cancel: isWorking(order),
    Signed: true,
  };
}

function filterOf(kit: Kit, criteria: unknown): (order: Order) => boolean {
  const { portfolioKey, statuses, side, symbol, startDate, endDate } = Object(criteria);
  const account = portfolioOf(kit, portfolioKey);
  const [first, last] = [dayOf(startDate, "criteria.startDate"), dayOf(endDate, "criteria.endDate")];
  const ids = [statuses ?? []].flat().map(Number);
  if (ids.some((id) => !STATUSES[id - 1])) throw badField("criteria.statuses");
  return (order) => {
    const day = localTime(order.createdAt).slice(0, 10);
    return (
      kit.accountOf(order) === account &&
      day >= (first ?? day) &&
      day <= (last ?? day) &&
      (ids.length === 0 || ids.includes(statusIdOf(order))) &&
      order.side === (side ?? order.side) &&
      order.instrument.symbol === (symbol ?? order.instrument.symbol)
    );
  };
}

export function addBookRoutes(kit: Kit, api: Router, page: Pager): void {
  const { orders, clock } = kit;
  const rowOf = (order: Order): object => orderRow(kit, order);
  const searchable = (): Order[] => (kit.isRealistic ? orders.history.allAt(clock.now() - SEARCH_LAG_MS) : orders.all);

  function orderOf(request: Request): Order {
    const order = orders.get(parameter(request, "orderNumber"));
    if (!order) throw NOT_FOUND;
    return order;
  }

  api.read("GET /Nomenclatures/GetOrderStatuses", () => lookupOf(STATUSES));
  api.read("POST /Orders/Search", ({ body }) => {
    const { queryModel, criteria } = jsonFields(body);
    const found = searchable().filter(filterOf(kit, criteria)).reverse();
    return page(queryModel, found.length, (offset, count) => found.slice(offset, offset + count).map(rowOf));
  });
  api.read("GET /Orders/Get", (request) => rowOf(orderOf(request)));
  // The shapes of these two are not known, so there is nothing in them for a program to come to rely on.
  for (const path of ["GetOrderActions", "History/Get"]) {
    api.read(`GET /Orders/${path}`, (request) => orderOf(request) && []);
  }
}
