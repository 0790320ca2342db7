import type {
  AllCancellationsDescription,
  CancellationDescription,
  ChangeDescription,
  GroupDescription,
  Order,
  OrderDescription,
  OrderRequest,
} from "brokerline";
import type { Verb, VerbName } from "brokerline/model";
import type { VerbValues } from "brokerline/model/internal";
import { inWords } from "./terms.js";

type Where = Pick<OrderDescription, "accountId" | "environment">;

const accountOf = ({ accountId, environment }: Where): string =>
  `account ${accountId} (${environment === "live" ? "LIVE" : "demo"})`;

const warningLines = ({ warnings }: Pick<OrderDescription, "warnings">): string[] =>
  warnings.map((warning) => `Warning: ${warning}`);

function orderLine(order: Order, label = "Now"): string {
  const {
    side,
    quantity,
    symbol,
    type,
    limitPrice,
    stopPrice,
    trail,
    netPrice,
    timeInForce,
    goodTill,
    status,
    filledQuantity,
  } = order;
  const terms = inWords({
    type,
    limitPrice,
    stopPrice,
    trail,
    netPrice,
    timeInForce,
    goodTill,
    status,
    filledQuantity,
  });
  return `${label}: ${[side?.toUpperCase(), quantity, symbol].filter(Boolean).join(" ")}: ${terms}`;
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
function tradeOf({ terms: { side, quantity, amount }, instrument }: OrderDescription): string {
  const size = amount === undefined ? quantity : `${amount} ${instrument.currency ?? "in cash"} of`;
  return `${side.toUpperCase()} ${size} ${instrument.symbol}`;
}

function termsOf({ terms: { side: _side, quantity: _quantity, amount: _amount, ...terms } }: OrderDescription): object {
  return terms;
}

function placingLines(description: OrderDescription, { order = {} }: VerbValues): string[] {
  const { clientOrderId, extra } = order as OrderRequest<unknown>;
  const terms = inWords({ ...termsOf(description), clientOrderId, ...(extra !== undefined && { extra }) });
  return [`${tradeOf(description)} in ${accountOf(description)}: ${terms}`, ...marketLines(description)];
}

function groupLines(title: string, description: GroupDescription): string[] {
  const { orders } = description;
  const lines = orders.map((order) => `  ${tradeOf(order)}: ${inWords(termsOf(order))}`);
  return [`${title} in ${accountOf(description)}:`, ...lines, ...orders.slice(0, 1).flatMap(marketLines)];
}

function spreadLines(description: GroupDescription): string[] {
  const { orders, spread } = description;
  const price = typeof spread?.price === "object" ? inWords(spread.price) : "at the market";
  const { timeInForce, extra } = orders[0]?.terms ?? {};
  return [
    `SPREAD of ${spread?.quantity} in ${accountOf(description)}: ${price}, ${inWords({ timeInForce, extra })}`,
    ...orders.map(
      (leg) =>
        `  ${tradeOf(leg)}: ${inWords({ intent: leg.terms.intent, marketPrice: leg.marketPrice ?? "not known" })}`,
    ),
    `Value: ${spread?.value ?? "not known"}`,
    ...warningLines(description),
  ];
}

function cancellingAllLines(description: AllCancellationsDescription): string[] {
  const lines = description.orders.map((order) => orderLine(order, `  ${order.id}`));
  return [`CANCEL every working order in ${accountOf(description)}`, ...lines, ...warningLines(description)];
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
  placeBracket: (description) => groupLines("BRACKET", description),
  placeOco: (description) => groupLines("ONE CANCELS THE OTHER", description),
  placeSpread: spreadLines,
  closePosition: placingLines,
  cancelAllOrders: cancellingAllLines,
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
