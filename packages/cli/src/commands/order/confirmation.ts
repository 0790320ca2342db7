import type { CancellationDescription, ChangeDescription, Order, OrderDescription } from "brokerline";
import { inWords } from "./terms.js";

type Where = Pick<OrderDescription, "accountId" | "environment">;

const accountOf = ({ accountId, environment }: Where): string =>
  `account ${accountId} (${environment === "live" ? "LIVE" : "demo"})`;

const warningLines = ({ warnings }: Pick<OrderDescription, "warnings">): string[] =>
  warnings.map((warning) => `Warning: ${warning}`);

function orderLine(order: Order): string {
  const { side, quantity, symbol, type, limitPrice, stopPrice, timeInForce, status, filledQuantity } = order;
  const terms = inWords({ type, limitPrice, stopPrice, timeInForce, status, filledQuantity });
  return `Now: ${[side?.toUpperCase(), quantity, symbol].filter(Boolean).join(" ")}: ${terms}`;
}

function marketLines(description: OrderDescription): string[] {
  const { symbol, name, exchange, id, currency } = description.instrument;
  const money = (amount: string | undefined): string => (amount ? `${amount} ${currency ?? ""}`.trim() : "not known");
  return [
    `Instrument: ${[symbol, name, exchange, id !== symbol && id && `id ${id}`].filter(Boolean).join(", ")}`,
    `Market price: ${money(description.marketPrice)}`,
    `Value: ${money(description.value)}`,
    ...warningLines(description),
  ];
}

/** It names what the order resolved to, not what was typed. `given` has the fields that only the broker knows. */
export function placingLines(description: OrderDescription, given: object): string[] {
  const { side, quantity, ...terms } = description.terms;
  const what = `${side.toUpperCase()} ${quantity} ${description.instrument.symbol}`;
  return [`${what} in ${accountOf(description)}: ${inWords({ ...terms, ...given })}`, ...marketLines(description)];
}

export function changingLines(description: ChangeDescription, changes: object): string[] {
  const { current } = description;
  const headline = `CHANGE order ${current.id} in ${accountOf(description)}: ${inWords(changes)}`;
  return [headline, orderLine(current), ...marketLines(description)];
}

export function cancellingLines(description: CancellationDescription, orderId: string): string[] {
  const { current } = description;
  const headline = `CANCEL order ${orderId} in ${accountOf(description)}`;
  return [headline, ...(current ? [orderLine(current)] : []), ...warningLines(description)];
}
