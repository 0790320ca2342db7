import {
  COMMISSION,
  DAY,
  isWorking,
  type Kit,
  multiplierOf,
  Reply,
  type Request,
  type Router,
  round,
  type Ticket,
  tryJson,
} from "../../../kit/index.js";
import { ACCOUNT_HASH, ACCOUNT_NUMBER, refusal, windowOf } from "../wire.js";
import type { Strategy, StrategyBook } from "./book.js";
import { type Plan, readPlan, reasonToReject, termsOf, unitsOf } from "./request.js";
import { legRow, statusOf, strategyRow } from "./rows.js";

const DEFAULT_ROWS = 3000;
/** Clients match this text, so it names Schwab's host and not the simulator's. */
const ORDER_ADDRESS = `https://api.schwabapi.com/trader/v1/accounts/${ACCOUNT_HASH}/orders`;

export interface OrderRouters {
  readonly trader: Router;
  readonly account: Router;
}

const firstTicket = (plan: Plan): Ticket => plan.ticket ?? firstTicket(plan.children[0] as Plan);

function previewRow(kit: Kit, ticket: Ticket): object {
  const { legs, echo } = termsOf(ticket);
  const price = echo.price ?? kit.market.quote(ticket.instrument).last;
  const orderValue = round(price * unitsOf(legs) * Math.max(...legs.map(({ instrument }) => multiplierOf(instrument))));
  const reason = reasonToReject(kit, ticket);
  const projectedBuyingPower = round(kit.account.balances.buyingPower - orderValue);
  const commission = {
    commissionLegs: legs.map(() => ({ commissionValues: [{ value: COMMISSION, type: "COMMISSION" }] })),
  };
  return {
    orderId: 0,
    orderStrategy: {
      ...echo,
      accountNumber: ACCOUNT_NUMBER,
      status: reason ? "REJECTED" : "ACCEPTED",
      orderValue,
      orderBalance: { orderValue, projectedBuyingPower, projectedCommission: COMMISSION * legs.length },
      orderLegs: legs.map(legRow),
    },
    orderValidationResult: reason ? { rejects: [{ activityMessage: reason, originalSeverity: "REJECT" }] } : {},
    commissionAndFee: { commission, fee: { feeLegs: [] } },
  };
}

/** `namesOrder` says whether the next acceptance has a `Location`. */
export function addOrderRoutes(
  kit: Kit,
  book: StrategyBook,
  { trader, account }: OrderRouters,
  namesOrder: () => boolean,
): void {
  const planIn = ({ body }: Request): Plan => readPlan(kit, tryJson(body));
  const created = ({ id }: Strategy): Reply =>
    new Reply(201, undefined, namesOrder() ? { location: `${ORDER_ADDRESS}/${id}` } : {});
  const strategyIn = ({ params }: Request): Strategy => {
    const found = book.get(params.id);
    if (!found) throw refusal(404, "There is no such order");
    return found;
  };
  const list = (request: Request, oldest: number): object[] => {
    const isInWindow = windowOf(request, "fromEnteredTime", "toEnteredTime");
    const status = request.query.get("status");
    return book.roots
      .filter(
        (root) => root.enteredAt >= oldest && isInWindow(root.enteredAt) && (!status || statusOf(root) === status),
      )
      .slice(-(Number(request.query.get("maxResults")) || DEFAULT_ROWS))
      .reverse()
      .map((root) => strategyRow(book, root));
  };

  trader.read("GET /orders", (request) => list(request, kit.clock.now() - 60 * DAY));
  account.read("GET /accounts/{hash}/orders", (request) => list(request, 0));
  account.read("GET /accounts/{hash}/orders/{id}", (request) => strategyRow(book, strategyIn(request)));
  account.read("POST /accounts/{hash}/previewOrder", (request) => previewRow(kit, firstTicket(planIn(request))));
  account.write("POST /accounts/{hash}/orders", (request) => created(book.enter(planIn(request))));
  account.write("PUT /accounts/{hash}/orders/{id}", (request) => {
    const { order, children } = strategyIn(request);
    if (!order || !isWorking(order) || children.length > 0) throw refusal(400, "This order cannot be replaced");
    return created(book.enter(planIn(request), order));
  });
  account.write("DELETE /accounts/{hash}/orders/{id}", (request) =>
    book.cancel(strategyIn(request)) ? new Reply(200) : refusal(400, "This order can no longer be canceled"),
  );
}
