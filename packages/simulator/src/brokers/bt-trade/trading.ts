import { jsonFields, type Kit, MINUTE, type Router, type Ticket } from "../../kit/index.js";
import { listingOf } from "./market.js";
import { badField, money, portfolioOf, refusal } from "./wire.js";

/** How far from the market a market order's preview is priced. */
const WORST_CASE = { buy: 1.25, sell: 0.75 };

function ticketOf(kit: Kit, order: unknown): Ticket {
  const { portfolioKey, symbol, quantity, price, side, type, valability } = Object(order);
  const accountId = portfolioOf(kit, portfolioKey).id;
  if (side !== "buy" && side !== "sell") throw badField("order.side");
  if (type !== "limit" && type !== "market") throw badField("order.type");
  if (typeof quantity !== "number") throw badField("order.quantity");
  if (type === "limit" && typeof price !== "number") throw badField("order.price");
  const limitPrice = type === "limit" ? price : undefined;
  return { accountId, instrument: listingOf(kit, symbol), side, type, quantity, limitPrice, timeInForce: valability };
}

function termsOf({ instrument, ...terms }: Ticket): string {
  if (terms.timeInForce !== "day" && terms.timeInForce !== "gtc") throw badField("order.valability");
  return JSON.stringify([instrument.id, terms]);
}

export function addTradingRoutes(kit: Kit, api: Router): void {
  const { market, orders } = kit;
  /** The terms that were confirmed and not yet saved. */
  const confirmed = kit.tokens(10 * MINUTE);

  api.read("POST /Orders/GetOrderDetails", ({ body }) => {
    const ticket = ticketOf(kit, jsonFields(body));
    const [{ instrument, side, quantity, limitPrice }, account] = [ticket, kit.accountOf(ticket)];
    const price = limitPrice ?? market.quote(instrument).last * WORST_CASE[side];
    const fee = kit.orders.commissionOn({ instrument, quantity, price });
    const commission = money(fee, instrument.currency);
    return {
      securityBalance: account.position(instrument)?.quantity ?? 0,
      computedPrice: { ...money(price, instrument.currency), info: null },
      netValue: money(quantity * price + (side === "buy" ? fee : -fee), instrument.currency),
      commission,
      availableCash: money(account.balances.cash),
      commissionDetails: { balances: [{ title: "Comision", value: commission }] },
    };
  });
  // Not declared as a write, so that a fault aimed at writes strikes the call that places the order.
  api.session("POST /Orders/GetConfirmation", ({ body }) => {
    const { action, order } = jsonFields(body);
    if (action !== "sign") throw badField("action");
    confirmed.issue({ token: termsOf(ticketOf(kit, order)) });
    return {};
  });
  api.write("POST /Orders/SaveOrder", ({ body }) => {
    const { order } = jsonFields(body);
    const ticket = ticketOf(kit, order);
    if (Object(order).signed !== true || !confirmed.spend(termsOf(ticket))) throw refusal("Ordinul nu este confirmat");
    const reason = orders.refusal(ticket);
    if (reason) throw refusal(reason);
    orders.accept(ticket);
    // The real reply is not known, so this one names no order.
    return {};
  });
  api.write("POST /Orders/PerformAction", () =>
    refusal("The names of the actions are not known, so none is simulated"),
  );
  api.write("POST /Orders/SaveChangeOrder", () => refusal("Validarea recaptcha este necesara"));
}
