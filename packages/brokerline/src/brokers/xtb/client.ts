import type { operations as Operations, paths } from "@brokerline/xtb-api";
import { operations, rateLimits } from "@brokerline/xtb-api/operations";
import type { ClientBase, Streaming } from "../../client/broker.js";
import type { VerbsOf } from "../../client/definition.js";
import { createFoundation, type ShellMember } from "../../client/foundation.js";
import { diagnose } from "../../client/health.js";
import { symbolOf } from "../../client/instruments.js";
import { orderVerbs } from "../../client/order-verbs.js";
import { streamVerbs } from "../../client/stream-verbs.js";
import type { CallOptions } from "../../model/options.js";
import type { Describing } from "../../orders/description.js";
import { OrderDesk } from "../../orders/desk.js";
import { brackets } from "../../orders/groups/bracket.js";
import { refuseRange, statusFilter } from "../../orders/status.js";
import { type List, listOf } from "../../paging/list.js";
import { StreamHub } from "../../stream/index.js";
import type { Login, Schemas, Trade } from "./api.js";
import { definition } from "./definition.js";
import { fills } from "./history/fills.js";
import { transactions } from "./history/transactions.js";
import { judge } from "./judge.js";
import { candles } from "./market/candles.js";
import { type Hours, marketClock } from "./market/hours.js";
import { depth, type QuoteRow, quotes, type Tick } from "./market/quotes.js";
import { rateReader } from "./market/rates.js";
import { type SymbolRecord, Symbols, toInstrument } from "./market/symbols.js";
import { checkXtbOptions, isDemoUrl, type XtbOptions } from "./options.js";
import { ordersSince, startOfToday } from "./orders/book.js";
import { bracketVenue } from "./orders/bracket.js";
import { closingVenue } from "./orders/closing.js";
import { OrderIds } from "./orders/ids.js";
import { type PositionVerbs, positionVerbs } from "./orders/positions.js";
import type { Ticket, XtbOrderExtra } from "./orders/ticket.js";
import { type PreviewRow, preview, xtbVenue } from "./orders/venue.js";
import type { Parts } from "./parts.js";
import { accounts, balances, currencyReader, positions, type XtbPosition } from "./portfolio.js";
import { loginManager } from "./socket/login.js";
import { SocketWire } from "./socket/wire.js";
import { xtbProtocol } from "./stream/protocol.js";
import { type XtbTopics, xtbTopics } from "./stream/topics.js";

interface Records {
  account: Schemas["UserData"];
  balance: Schemas["MarginLevel"];
  order: Trade;
  fill: Trade;
  transaction: Trade;
  depth: Tick[];
  clock: Hours;
  instrument: SymbolRecord;
  quote: QuoteRow;
  candle: Schemas["Rate"];
  preview: PreviewRow;
  orderExtra: XtbOrderExtra;
}

export interface Xtb
  extends ClientBase<"xtb", paths>,
    Describing<XtbOrderExtra>,
    VerbsOf<typeof definition, Records, "positions" | "closePosition">,
    PositionVerbs,
    Streaming<XtbTopics> {
  positions(accountId: string, options?: CallOptions): List<XtbPosition>;
}

/** A client for xAPI 2.5, the protocol of XTB and X Open Hub. XTB closed its own hosts, so the URLs are yours to give. */
export function xtb(options: XtbOptions): Xtb {
  const url = checkXtbOptions(options);
  const { userId, streamUrl, allowInsecure } = options;
  let wire!: SocketWire;
  const foundation = createFoundation<"xtb", paths, Operations, Login>(
    {
      definition,
      operations,
      rateLimits,
      schemas: () => import("@brokerline/xtb-api/schemas"),
      // The wire knows where to go. This names the host in errors.
      baseUrl: () => `wss://${url.host}`,
      budgetKey: userId,
      judge,
      isDemo: () => isDemoUrl(url),
      wire(context, tls) {
        wire = new SocketWire(context, { url, tls, allowInsecure });
        return wire;
      },
    },
    options,
  );
  const { context, transport } = foundation;
  const logins = loginManager(foundation, wire, url, options);
  transport.authenticateWith(logins);

  const parts: Parts = {
    ...foundation,
    accountId: userId,
    symbols: new Symbols(foundation),
    orderIds: new OrderIds(),
    rateOf: rateReader(foundation),
    currency: currencyReader(foundation),
  };
  const venue = xtbVenue(parts);
  const desk = new OrderDesk(parts, venue);
  const topics = xtbTopics(parts, new StreamHub(parts, xtbProtocol({ ...parts, logins, wire, streamUrl })));
  const connect: Xtb["connect"] = async (call) => void (await logins.current(call?.signal));
  const streams = streamVerbs(context, topics);
  const trading = orderVerbs<XtbOrderExtra, Ticket, Trade, Trade, Records>(desk, {
    capabilities: definition.capabilities,
    orders: (accountId, call) =>
      listOf(async () => {
        refuseRange("xtb", call);
        const isWanted = statusFilter(call);
        return (await ordersSince(parts, startOfToday(parts), { accountId, signal: call?.signal })).filter(isWanted);
      }),
    positions: (accountId, call) => positions(parts, accountId, call),
    closing: closingVenue(parts, desk),
    brackets: brackets(desk, bracketVenue(parts, venue)),
    streamOrders: streamUrl === undefined ? undefined : streams.streamOrders,
  });

  const verbs: Omit<Xtb, ShellMember> = {
    session: logins.control,
    connect,
    health: (call) => diagnose({ login: () => connect(call), account: () => accounts(parts, call) }),
    logout: (call) => logins.logout(call?.signal),

    accounts: (call) => accounts(parts, call),
    balances: (accountId, call) => balances(parts, accountId, call),
    positions: (accountId, call) => positions(parts, accountId, call),
    transactions: (accountId, call) => transactions(parts, accountId, call),
    fills: (accountId, call) => fills(parts, accountId, call),

    search: (query, call) => parts.symbols.search(query, call?.signal),
    instrument: async (symbol, call) => toInstrument(await parts.symbols.read(symbolOf(symbol), call?.signal)),
    depth: (symbol, call) => depth(parts, symbol, call?.signal),
    marketClock: (call) => marketClock(parts, call),
    quotes: (symbols, call) => quotes(parts, symbols, call?.signal),
    candles: (symbol, call) => candles(parts, symbol, call),

    async previewOrder(accountId, order, call) {
      const { ticket } = await desk.draft(order, { accountId, signal: call?.signal });
      return preview(parts, ticket, call?.signal);
    },
    ...trading,
    ...positionVerbs(parts, desk, trading.closePosition),

    ...streams,
  };
  return foundation.client(verbs, { modifyPosition: 3 });
}
