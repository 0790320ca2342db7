import type { CancellationDescription, ChangeDescription, Order, OrderDescription, OrderRequest } from "brokerline";
import type { Verb, VerbName } from "brokerline/model";
import type { VerbValues } from "brokerline/model/internal";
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

/** It names what the order resolved to, not what was typed. */
function placingLines(description: OrderDescription, { order }: VerbValues): string[] {
  const { clientOrderId, extra } = order as OrderRequest<unknown>;
  const { side, quantity, ...terms } = description.terms;
  const what = `${side.toUpperCase()} ${quantity} ${description.instrument.symbol}`;
  return [
    `${what} in ${accountOf(description)}: ${inWords({ ...terms, clientOrderId, extra })}`,
    ...marketLines(description),
  ];
}

function changingLines(description: ChangeDescription, { changes }: VerbValues): string[] {
  const { current } = description;
  const headline = `CHANGE order ${current.id} in ${accountOf(description)}: ${inWords(changes as object)}`;
  return [headline, orderLine(current), ...marketLines(description)];
}

function cancellingLines(description: CancellationDescription, { orderId }: VerbValues): string[] {
  const { current } = description;
  const headline = `CANCEL order ${orderId} in ${accountOf(description)}`;
  return [headline, ...(current ? [orderLine(current)] : []), ...warningLines(description)];
}

const LAYOUTS: Partial<Record<VerbName, (description: never, values: VerbValues) => string[]>> = {
  placeOrder: placingLines,
  modifyOrder: changingLines,
  cancelOrder: cancellingLines,
};

/** What a person confirms. A write with no layout of its own shows each input, and all that `describe` said of it. */
export function confirmationLines(verb: Verb, values: VerbValues, description: object | undefined): string[] {
  const layout = LAYOUTS[verb.name];
  if (layout && description) return layout(description as never, values);
  const { accountId, ...given } = values;
  const { accountId: _, environment, warnings = [], ...facts } = (description ?? {}) as Partial<OrderDescription>;
  const where = environment ? accountOf({ accountId: String(accountId), environment }) : `account ${accountId}`;
  const lines = [...Object.entries(given), ...Object.entries(facts)].map(([name, value]) => inWords({ [name]: value }));
  const headline = accountId === undefined ? verb.summary : `${verb.summary}, in ${where}`;
  return [headline, ...lines.filter(Boolean), ...warningLines({ warnings })];
}
