import { jsonFields, legsOf, multiplierOf, Reply } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { requireAccount } from "../accounts.js";
import { bridge, type Ibkr } from "../context.js";
import { readLegs } from "./ticket.js";

const figure = (value: number): string => round(value).toLocaleString("en-US");

function change(current: number, by: number): object {
  return { current: figure(current), change: figure(by), after: figure(current + by) };
}

export function addWhatIf(ibkr: Ibkr): void {
  const { kit, trading } = ibkr;
  trading.read("POST /iserver/account/{account}/orders/whatif", ({ params, body }) => {
    const account = requireAccount(kit, params.account);
    const [ticket] = readLegs(kit, account.id, jsonFields(body).orders);
    const { instrument, quantity, side } = ticket;
    const isQuoted = legsOf(ticket).every((leg) => bridge(ibkr).memory.has(`quoted ${leg.instrument.id}`));
    const error = isQuoted ? kit.orders.refusal(ticket) : "Request a market data snapshot of this contract first";
    const price = Math.abs(ticket.netPrice ?? ticket.limitPrice ?? kit.market.quote(instrument).last);
    const value = ticket.amount ?? quantity * multiplierOf(instrument) * price;
    const money = (amount: number): string => `${figure(amount)} ${instrument.currency}`;
    const amount = `${money(value)} (${quantity} Shares)`;
    if (error && kit.isRealistic) throw new Reply(500, { error });
    if (error) {
      const unknown = { equity: null, initial: null, maintenance: null, position: null };
      return { amount: { amount, commission: "NA", total: "NA" }, ...unknown, warn: null, error };
    }
    const { equity, marketValue } = account.balances;
    const commission = kit.orders.commissionOn({ instrument, quantity: quantity || value / price, price });
    const sign = side === "buy" ? 1 : -1;
    const margin = change(marketValue / 4, (sign * value) / 4);
    return {
      amount: { amount, commission: money(commission), total: money(value + sign * commission) },
      equity: change(equity, -commission),
      initial: margin,
      maintenance: margin,
      position: change(account.position(instrument)?.quantity ?? 0, sign * quantity),
      warn: null,
      error: null,
    };
  });
}
