import {
  DAY,
  isWorking,
  type Kit,
  type Order,
  Reply,
  type Request,
  type Router,
  type Ticket,
} from "../../../kit/index.js";
import { round, tryJson } from "../../../kit/internal.js";
import { accountIn, hashOf, refusal, windowOf } from "../wire.js";
import type { Strategy, StrategyBook } from "./book.js";
import { lacksBuyingPower, NO_BUYING_POWER, orderValueOf, reasonToReject } from "./rejections.js";
import { type Plan, readPlan, termsOf } from "./request.js";
import { legRow, statusOf, strategyRow } from "./rows.js";

const DEFAULT_ROWS = 3000;
/** Clients match this text, so it names Schwab's host and not the simulator's. */
const ACCOUNTS_ADDRESS = "https://api.schwabapi.com/trader/v1/accounts";

const firstTicket = (plan: Plan): Ticket => plan.ticket ?? firstTicket(plan.children[0] as Plan);

function previewRow(kit: Kit, ticket: Ticket): object {
  const { legs, echo } = termsOf(ticket);
  const orderValue = Math.abs(orderValueOf(kit, ticket));
  const reason = reasonToReject(kit, ticket) ?? (lacksBuyingPower(kit, ticket) ? NO_BUYING_POWER : undefined);
  const account = kit.accountOf(ticket);
  const projectedBuyingPower = round(account.balances.buyingPower - orderValue);
  const fees = legs.map(({ instrument, quantity }) =>
    kit.orders.commissionOn({ instrument, quantity, price: ticket.limitPrice ?? kit.market.quote(instrument).last }),
  );
  const commission = {
    commissionLegs: fees.map((value) => ({ commissionValues: [{ value, type: "COMMISSION" }] })),
  };
  return {
    orderId: 0,
    orderStrategy: {
      ...echo,
      accountNumber: account.id,
      status: reason ? "REJECTED" : "ACCEPTED",
      orderValue,
      orderBalance: {
        orderValue,
        projectedBuyingPower,
        projectedCommission: round(fees.reduce((sum, fee) => sum + fee)),
      },
      orderLegs: legs.map((leg, index) => legRow(kit, leg, index)),
    },
    orderValidationResult: reason ? { rejects: [{ activityMessage: reason, originalSeverity: "REJECT" }] } : {},
    commissionAndFee: { commission, fee: { feeLegs: [] } },
  };
}

/** `namesOrder` says whether the next acceptance has a `Location`. */
export function addOrderRoutes(kit: Kit, book: StrategyBook, router: Router, namesOrder: () => boolean): void {
  const planIn = ({ body }: Request): Plan => readPlan(kit, tryJson(body));
  const enter = (request: Request, replacing?: Order): Reply => {
    const account = accountIn(kit, request);
    const { id } = book.enter(account.id, planIn(request), replacing);
    const location = `${ACCOUNTS_ADDRESS}/${hashOf(account)}/orders/${id}`;
    return new Reply(201, undefined, namesOrder() ? { location } : {});
  };
  const strategyIn = (request: Request): Strategy => {
    const [account, found] = [accountIn(kit, request), book.get(request.params.id)];
    if (!found || kit.accountOf(found) !== account) throw refusal(404, "There is no such order");
    return found;
  };
  const list = (request: Request, isListed: (root: Strategy) => boolean): object[] => {
    const isInWindow = windowOf(request, "fromEnteredTime", "toEnteredTime");
    const status = request.query.get("status");
    return book.roots
      .filter((root) => isListed(root) && isInWindow(root.enteredAt))
      .map((root) => book.recordOf(root))
      .filter((record) => !status || statusOf(record) === status)
      .slice(-(Number(request.query.get("maxResults")) || DEFAULT_ROWS))
      .reverse()
      .map((record) => strategyRow(kit, record));
  };

  router.read("GET /orders", (request) => list(request, ({ enteredAt }) => enteredAt >= kit.clock.now() - 60 * DAY));
  router.read("GET /accounts/{hash}/orders", (request) => {
    const account = accountIn(kit, request);
    return list(request, (root) => kit.accountOf(root) === account);
  });
  router.read("GET /accounts/{hash}/orders/{id}", (request) => strategyRow(kit, book.recordOf(strategyIn(request))));
  router.read("POST /accounts/{hash}/previewOrder", (request) =>
    previewRow(kit, { accountId: accountIn(kit, request).id, ...firstTicket(planIn(request)) }),
  );
  router.write("POST /accounts/{hash}/orders", (request) => enter(request));
  router.write("PUT /accounts/{hash}/orders/{id}", (request) => {
    const { order, children } = strategyIn(request);
    if (!order || !isWorking(order) || children.length > 0) throw refusal(400, "This order cannot be replaced");
    return enter(request, order);
  });
  router.write("DELETE /accounts/{hash}/orders/{id}", (request) =>
    book.cancel(strategyIn(request)) ? new Reply(200) : refusal(400, "This order can no longer be canceled"),
  );
}
