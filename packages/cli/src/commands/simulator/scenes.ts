import type { Simulation } from "@brokerline/simulator";
import type { MailServer } from "@brokerline/simulator/mail";
import type { Broker, Quote } from "brokerline";
import { filledFields } from "../../output/cells.js";
import { tableLines } from "../../output/table.js";
import { BALANCES, POSITIONS } from "../../output/views.js";
import { verb } from "../connection.js";

interface Cast {
  readonly broker: Broker;
  readonly simulation: Simulation;
  readonly mail: MailServer | undefined;
}

/** Returns what it has to show, or nothing where the broker lacks the verb. */
export type Scene = (cast: Cast) => Promise<string[] | undefined>;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function table(rows: readonly object[], fields: readonly string[]): string[] {
  return tableLines(rows, filledFields(rows, fields));
}

const logIn: Scene = async ({ broker, simulation, mail }) => {
  await broker.connect();
  const accounts = (await verb(broker, "accounts")()).map(({ id }) => id);
  const { state } = await broker.session.status();
  const sent = mail && simulation.inbox.latest;
  const byCode = sent
    ? [
        `The broker sent: "${sent.text}"`,
        `The client read the code ${sent.code} from an IMAP mailbox on port ${mail.options.port}.`,
      ]
    : [];
  return [...byCode, `The session is ${state}, with ${counted(accounts.length, "account")}: ${accounts.join(", ")}`];
};

const balances: Scene = async ({ broker, simulation }) => {
  const found = await broker.balances?.(simulation.accountId);
  return found && table(found, BALANCES.main);
};

const positions: Scene = async ({ broker, simulation }) => {
  const before = simulation.counters.requests;
  const all = await broker.positions?.(simulation.accountId).all();
  if (!all) return undefined;
  const requests = counted(simulation.counters.requests - before, "request");
  return [
    `${counted(all.length, "position")}, read in ${requests}. The first of them:`,
    ...table(all.slice(0, 3), POSITIONS.main),
  ];
};

const quotes: Scene = async ({ broker, simulation }) => {
  const found = await broker.quotes?.(simulation.symbols.slice(0, 3));
  return found && table(found, ["symbol", "bid", "ask", "last"]);
};

const order: Scene = async ({ broker, simulation: { accountId, symbols, market, orders } }) => {
  const [symbol = ""] = symbols;
  // Far enough under the market to rest, and a whole price is on every broker's tick.
  const limitPrice = String(Math.floor(market.quote(symbol).last * 0.9));
  const placed = await broker.placeOrder?.(accountId, {
    symbol,
    side: "buy",
    type: "limit",
    quantity: "1",
    limitPrice,
  });
  if (!placed) return undefined;
  const cancelled = await broker.cancelOrder?.(accountId, placed.id);
  const book = `${counted(orders.ledger.length, "order")}, ${orders.ledger.map(({ status }) => status).join(", ")}`;
  return [
    `Placed order ${placed.id}: ${placed.side} ${placed.quantity} ${placed.symbol} at ${placed.limitPrice}.`,
    `${cancelled ? "Cancelled it. " : ""}The broker's own book has ${book}.`,
  ];
};

const stream: Scene = async ({ broker, simulation }) => {
  if (!broker.streamQuotes) return undefined;
  const seen: Quote[] = [];
  for await (const event of broker.streamQuotes(simulation.symbols.slice(0, 1))) {
    if (event.type === "quote" && seen.push(event.quote) === 3) break;
  }
  return table(seen, ["symbol", "bid", "ask", "last"]);
};

const recovery: Scene = async ({ broker, simulation }) => {
  if (!broker.quotes) return undefined;
  const before = { ...simulation.counters };
  simulation.expireSession();
  const [quote] = await broker.quotes(simulation.symbols.slice(0, 1));
  const since = (name: keyof typeof before): number => simulation.counters[name] - before[name];
  const renewals = (["refreshes", "logins"] as const).filter((name) => since(name) > 0);
  const cost = renewals.map((name) => counted(since(name), name === "logins" ? "log-in" : "renewal"));
  return [
    `The broker ended the session. The next call still returned a price: ${quote?.last ?? quote?.bid}.`,
    `That took ${[counted(since("requests"), "request"), ...cost].join(" and ")}, with nothing for the caller to do.`,
  ];
};

export const WHOLE_TOUR = {
  "Log in": logIn,
  Balances: balances,
  Positions: positions,
  Quotes: quotes,
  "An order": order,
  "A stream of prices": stream,
  "An expired session": recovery,
};

export const LOGIN_ONLY = { "Log in with an e-mailed code": logIn };
