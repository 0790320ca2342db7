import type { Account } from "../trading/account.js";
import { type Commission, commissionOn, tradeValue } from "../trading/commission.js";
import { round } from "../trading/instrument.js";
import type { Market } from "../trading/market.js";
import { legPrices, legsOf, quantityAt, signOf } from "../trading/matching.js";
import type { Order, Ticket } from "../trading/order.js";

/** Why an account that borrows nothing cannot trade what is left of an order at `price`, if it cannot. It can always close. */
export function cashShortfall(
  { market, commission }: { market: Market; commission: Commission | undefined },
  account: Account,
  ticket: Ticket & Partial<Pick<Order, "filledQuantity" | "executions">>,
  price: number,
): string | undefined {
  const [units, prices] = [quantityAt(ticket, price) - (ticket.filledQuantity ?? 0), legPrices(market, ticket, price)];
  let [needed, opens] = [0, false];
  for (const [index, leg] of legsOf(ticket).entries()) {
    const trade = { instrument: leg.instrument, quantity: units * leg.ratio, price: prices[index] as number };
    const closable = Math.max(0, -signOf(leg) * (account.position(leg.instrument)?.quantity ?? 0));
    const closed = Math.min(trade.quantity, closable);
    opens ||= round(trade.quantity - closed, 9) > 0;
    needed +=
      tradeValue({ ...trade, quantity: trade.quantity - 2 * closed }) +
      commissionOn(commission, trade, ticket.executions);
  }
  const { buyingPower } = account.balances;
  if (!opens || round(needed) <= buyingPower) return undefined;
  return `The account has too little buying power for this order: it needs ${round(needed)} and has ${buyingPower}`;
}
