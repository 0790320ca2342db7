import { isWorking, jsonFields, type Kit, type Order, type Request, type Router } from "../../kit/index.js";
import { lookupOf, segmentOf } from "./market.js";
import { badField, checkPortfolio, dayOf, localTime, NOT_FOUND, type Pager, PORTFOLIO_KEY, parameter } from "./wire.js";

const STATUSES = ["Activ", "Executat parțial", "Executat", "Anulat", "Respins"];
const STATUS_IDS = { held: 1, open: 1, filled: 3, cancelled: 4, replaced: 4, rejected: 5 };

function statusIdOf(order: Order): number {
  return isWorking(order) && order.filledQuantity > 0 ? 2 : STATUS_IDS[order.status];
}

function orderRow(order: Order): object {
  const { instrument, side, type, quantity, filledQuantity } = order;
  const id = statusIdOf(order);
  return {
    OrderNumber: order.id,
    OrderNumberDisplay: `#${order.id}`,
    PortfolioKey: PORTFOLIO_KEY,
    SecurityId: instrument.id,
    Code: instrument.symbol,
    Symbol: instrument.symbol,
    SecurityName: instrument.name,
    Market: segmentOf(instrument),
    Date: localTime(order.createdAt),
    Quantity: quantity,
    FilledQuantity: filledQuantity,
    RemainingQuantity: isWorking(order) ? quantity - filledQuantity : 0,
    Price: order.limitPrice ?? null,
    TriggerPrice: null,
    Status: { id, name: STATUSES[id - 1] },
    Side: side,
    SideDisplay: side === "buy" ? "Cumpărare" : "Vânzare",
    Type: type,
    TypeDisplay: type === "limit" ? "Limită" : "La piață",
    Valability: order.timeInForce,
    Cancel: isWorking(order),
    Signed: true,
  };
}

function filterOf(criteria: unknown): (order: Order) => boolean {
  const { portfolioKey, statuses, side, symbol, startDate, endDate } = Object(criteria);
  checkPortfolio(portfolioKey);
  const [first, last] = [dayOf(startDate, "criteria.startDate"), dayOf(endDate, "criteria.endDate")];
  const ids = [statuses ?? []].flat().map(Number);
  if (ids.some((id) => !STATUSES[id - 1])) throw badField("criteria.statuses");
  return (order) => {
    const day = localTime(order.createdAt).slice(0, 10);
    return (
      day >= (first ?? day) &&
      day <= (last ?? day) &&
      (ids.length === 0 || ids.includes(statusIdOf(order))) &&
      order.side === (side ?? order.side) &&
      order.instrument.symbol === (symbol ?? order.instrument.symbol)
    );
  };
}

export function addBookRoutes({ orders }: Kit, api: Router, page: Pager): void {
  function orderOf(request: Request): Order {
    const order = orders.get(parameter(request, "orderNumber"));
    if (!order) throw NOT_FOUND;
    return order;
  }

  api.read("GET /Nomenclatures/GetOrderStatuses", () => lookupOf(STATUSES));
  api.read("POST /Orders/Search", ({ body }) => {
    const { queryModel, criteria } = jsonFields(body);
    const found = orders.all.filter(filterOf(criteria)).reverse();
    return page(queryModel, found.length, (offset, count) => found.slice(offset, offset + count).map(orderRow));
  });
  api.read("GET /Orders/Get", (request) => orderRow(orderOf(request)));
  // The shapes of these two are not known, so there is nothing in them for a program to come to rely on.
  for (const path of ["GetOrderActions", "History/Get"]) {
    api.read(`GET /Orders/${path}`, (request) => orderOf(request) && []);
  }
}
