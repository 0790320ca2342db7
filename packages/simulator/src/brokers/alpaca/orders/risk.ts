import { type Instrument, type Kit, legsOf, type Order, type Ticket } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { inNewYork, malformed, refusal, text } from "../wire.js";
import { clientIdOf, detailsOf, isHeldStop } from "./rows.js";

const CUTOFFS = { open: "09:28", close: "15:50" } as const;

const workingIn = (kit: Kit, instrument: Instrument, side: Ticket["side"], except?: Order): Order[] =>
  kit.orders.working.filter(
    (order) =>
      order !== except &&
      order.status === "open" &&
      !order.legs &&
      order.instrument === instrument &&
      order.side === side,
  );

/** How much of a position its closing orders have claimed. A pair claims it once. */
export function sharesHeldFor(kit: Kit, instrument: Instrument, side: Ticket["side"], except?: Order): number {
  const claims = workingIn(kit, instrument, side, except).filter((order) => !isHeldStop(order));
  return round(
    claims.reduce((sum, order) => sum + order.quantity - order.filledQuantity, 0),
    9,
  );
}

function couldCross(ticket: Ticket, other: Ticket): boolean {
  const [buy, sale] = ticket.side === "buy" ? [ticket, other] : [other, ticket];
  return (buy.limitPrice ?? Number.POSITIVE_INFINITY) >= (sale.limitPrice ?? 0);
}

function checkPosition(kit: Kit, ticket: Ticket, replacing: Order | undefined): void {
  const { instrument, side, quantity, amount } = ticket;
  const { orderClass } = detailsOf(ticket);
  const closable = Math.max(0, (kit.account.position(instrument)?.quantity ?? 0) * (side === "sell" ? 1 : -1));
  if (closable === 0) {
    if (orderClass === "oco") throw refusal(422, "oco orders must be exit orders");
    if (side === "buy") return;
    if (instrument.kind === "crypto") throw refusal(403, `insufficient balance for ${instrument.symbol}`);
    if (amount !== undefined || !Number.isInteger(quantity))
      throw refusal(422, "fractional orders cannot be sold short");
    return;
  }
  if (orderClass === "bracket") throw refusal(422, "bracket orders must be entry orders");
  const held = sharesHeldFor(kit, instrument, side, replacing);
  const [wanted, available] = [
    amount ? amount / kit.market.quote(instrument).last : quantity - (replacing?.filledQuantity ?? 0),
    round(closable - held, 9),
  ];
  if (wanted <= available) return;
  const figures = {
    symbol: instrument.symbol,
    available: text(available),
    existing_qty: text(closable),
    held_for_orders: text(held),
  };
  throw refusal(
    403,
    `insufficient qty available for order (requested: ${text(wanted)}, available: ${text(available)})`,
    figures,
  );
}

/** Refuses an order that is well formed, and does not fit the account or the hour. */
export function checkRisk(kit: Kit, ticket: Ticket, hasCutoffs: boolean, replacing?: Order): void {
  const { instrument, side, clientId, auction, legs, trail } = ticket;
  const { orderClass, isNested } = detailsOf(ticket);
  if (clientId !== undefined && kit.orders.all.some((order) => clientIdOf(order) === clientId))
    throw malformed("client_order_id must be unique");
  if (auction && hasCutoffs) {
    const time = inNewYork(kit.clock.now()).slice(11, 16);
    if (time >= CUTOFFS[auction] && time < "19:00")
      throw refusal(403, `${ticket.timeInForce} orders are not taken at this hour`);
  }
  if (hasCutoffs && instrument.option && ticket.type === "market" && !kit.market.isOpen())
    throw refusal(422, "options take market orders only during market hours");
  if (!isNested) {
    if (kit.account.exceedsPosition(ticket) && legsOf(ticket).every((leg) => leg.instrument.option))
      throw refusal(422, "position intent mismatch");
    if (!legs) checkPosition(kit, ticket, replacing);
    const isExempt = orderClass !== "simple" || trail !== undefined;
    const rival = workingIn(kit, instrument, side === "buy" ? "sell" : "buy").find(
      (other) => !other.trail && couldCross(ticket, other),
    );
    if (rival && !isExempt)
      throw refusal(403, "potential wash trade detected. use complex orders", { existing_order_id: rival.id });
  }
  const reason = kit.orders.refusal(ticket);
  if (reason) throw refusal(403, reason);
}
