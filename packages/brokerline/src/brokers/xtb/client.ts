import type { operations as Operations, paths } from "@brokerline/xtb-api";
import { operations, rateLimits } from "@brokerline/xtb-api/operations";
import type { ClientBase, Streaming } from "../../client/broker.js";
import type { VerbsOf } from "../../client/definition.js";
import { createFoundation, type ShellMember } from "../../client/foundation.js";
import { diagnose } from "../../client/health.js";
import { streamVerbs } from "../../client/stream-verbs.js";
import type { CallOptions } from "../../model/options.js";
import type { Describing } from "../../orders/description.js";
import { OrderDesk } from "../../orders/desk.js";
import { refuseRange, statusFilter } from "../../orders/status.js";
import { type List, listOf } from "../../paging/list.js";
import { StreamHub } from "../../stream/index.js";
import type { Login, Schemas, Trade } from "./api.js";
import { definition } from "./definition.js";
import { judge } from "./judge.js";
import { candles } from "./market/candles.js";
import { type QuoteRow, quotes } from "./market/quotes.js";
import { type SymbolRecord, Symbols } from "./market/symbols.js";
import { checkXtbOptions, isDemoUrl, type XtbOptions } from "./options.js";
import { ordersSince, startOfToday } from "./orders/book.js";
import { OrderIds } from "./orders/ids.js";
import { type PositionVerbs, positionVerbs } from "./orders/positions.js";
import type { XtbOrderExtra } from "./orders/ticket.js";
import { type PreviewRow, preview, xtbVenue } from "./orders/venue.js";
import type { Parts } from "./parts.js";
import { accounts, balances, currencyReader, positions, transactions, type XtbPosition } from "./portfolio.js";
import { loginManager } from "./socket/login.js";
import { SocketWire } from "./socket/wire.js";
import { xtbProtocol } from "./stream/protocol.js";
import { type XtbTopics, xtbTopics } from "./stream/topics.js";

interface Records {
  account: Schemas["UserData"];
  balance: Schemas["MarginLevel"];
  order: Trade;
  transaction: Trade;
  instrument: SymbolRecord;
  quote: QuoteRow;
  candle: Schemas["Rate"];
  preview: PreviewRow;
  orderExtra: XtbOrderExtra;
}

export interface Xtb
  extends ClientBase<"xtb", paths>,
    Describing<XtbOrderExtra>,
    VerbsOf<typeof definition, Records, "positions">,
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
    currency: currencyReader(foundation),
  };
  const venue = xtbVenue(parts);
  const desk = new OrderDesk(parts, venue);
  const topics = xtbTopics(parts, new StreamHub(parts, xtbProtocol({ ...parts, logins, wire, streamUrl })));
  const connect: Xtb["connect"] = async (call) => void (await logins.current(call?.signal));

  const verbs: Omit<Xtb, ShellMember> = {
    session: logins.control,
    connect,
    health: (call) => diagnose({ login: () => connect(call), account: () => accounts(parts, call) }),
    logout: (call) => logins.logout(call?.signal),

    accounts: (call) => accounts(parts, call),
    balances: (accountId, call) => balances(parts, accountId, call),
    positions: (accountId, call) => positions(parts, accountId, call),
    transactions: (accountId, call) => transactions(parts, accountId, call),
    orders: desk.withOwnWrites((accountId, call) =>
      listOf(async () => {
        refuseRange("xtb", call);
        const isWanted = statusFilter(call);
        return (await ordersSince(parts, startOfToday(parts), { accountId, signal: call?.signal })).filter(isWanted);
      }),
    ),

    search: (query, call) => parts.symbols.search(query, call?.signal),
    quotes: (symbols, call) => quotes(parts, symbols, call?.signal),
    candles: (symbol, call) => candles(parts, symbol, call),

    async previewOrder(accountId, order, call) {
      const { ticket } = await desk.draft(order, { accountId, signal: call?.signal });
      return preview(parts, ticket, call?.signal);
    },
    describe: desk.describe,
    placeOrder: desk.place.bind(desk),
    modifyOrder: desk.modify.bind(desk),
    cancelOrder: desk.cancel.bind(desk),
    ...positionVerbs(parts, desk),

    ...streamVerbs(context, topics),
  };
  return foundation.client(verbs, { modifyPosition: 3 });
}
