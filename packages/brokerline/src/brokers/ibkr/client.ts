import type { operations as Operations, paths } from "@brokerline/ibkr-api";
import { operations, rateLimits } from "@brokerline/ibkr-api/operations";
import type { ClientBase, Streaming } from "../../client/broker.js";
import type { VerbsOf } from "../../client/definition.js";
import { createFoundation, type ShellMember } from "../../client/foundation.js";
import { orderVerbs } from "../../client/order-verbs.js";
import type { Transaction } from "../../model/account.js";
import type { Describing } from "../../orders/description.js";
import { OrderDesk } from "../../orders/desk.js";
import { brackets } from "../../orders/groups/bracket.js";
import { ocoPairs } from "../../orders/groups/oco.js";
import { spreads } from "../../orders/groups/spread.js";
import { refuseRange, statusFilter } from "../../orders/status.js";
import { type List, listOf } from "../../paging/list.js";
import { openStream, StreamHub } from "../../stream/index.js";
import { accountReader } from "./accounts.js";
import type { IbkrFoundation, Pass } from "./api.js";
import { Access } from "./auth/access.js";
import type { AccountRow } from "./auth/account-list.js";
import type { Door } from "./auth/door.js";
import { gatewayDoor } from "./auth/gateway.js";
import { oauth1Scheme } from "./auth/oauth1.js";
import { oauth2Scheme } from "./auth/oauth2.js";
import { tokenDoor } from "./auth/token-door.js";
import { definition } from "./definition.js";
import type { ExecutionRow } from "./executions.js";
import { fills } from "./fills.js";
import { flexConnection } from "./flex/connection.js";
import { flexVerbs } from "./flex/history.js";
import type { FlexOptions } from "./flex/options.js";
import type { FlexRow } from "./flex/types.js";
import { health } from "./health.js";
import { judge } from "./judge.js";
import { contractFinder } from "./market/by-terms.js";
import { type BarRow, candles } from "./market/candles.js";
import { clockReader, type ScheduleRow } from "./market/clock.js";
import { Definitions } from "./market/definitions.js";
import { depth, type LadderRows } from "./market/depth.js";
import { instrument } from "./market/instrument.js";
import { instrumentCache, type SearchRow, search } from "./market/instruments.js";
import { optionChain } from "./market/option-chain.js";
import type { OptionRow } from "./market/option-contracts.js";
import type { QuoteRow } from "./market/quote-fields.js";
import { Snapshots } from "./market/snapshots.js";
import { type IbkrOptions, originOf } from "./options.js";
import { OrderBook } from "./orders/book.js";
import { bracketVenue, pairVenue } from "./orders/groups.js";
import type { OrderRow } from "./orders/mapping.js";
import { type PreviewRow, preview } from "./orders/preview.js";
import { Rounds } from "./orders/questions.js";
import { SentTickets } from "./orders/sent-tickets.js";
import { spreadVenue } from "./orders/spreads.js";
import type { IbkrOrderExtra, Ticket } from "./orders/ticket.js";
import { ibkrVenue, type OrderParts } from "./orders/venue.js";
import type { Parts } from "./parts.js";
import { balances, type LedgerRow, type PositionRow, positions } from "./portfolio.js";
import { refuseCancelAll, sendRaw } from "./raw.js";
import { Selection } from "./selection.js";
import { MutedOrders } from "./stream/muted-orders.js";
import { ibkrProtocol } from "./stream/protocol.js";
import type { IbkrTopics } from "./stream/topic-types.js";
import { ibkrTopics } from "./stream/topics.js";
import { type IbkrTransactionOptions, type TransactionRow, transactions } from "./transactions.js";

interface Records {
  account: AccountRow;
  balance: LedgerRow;
  position: PositionRow;
  order: OrderRow;
  fill: ExecutionRow | FlexRow;
  instrument: SearchRow;
  quote: QuoteRow;
  candle: BarRow;
  option: OptionRow;
  depth: LadderRows;
  clock: ScheduleRow;
  preview: PreviewRow;
  orderExtra: IbkrOrderExtra;
}

/** `StatementRow` is what else a transaction's `raw` can be, which is nothing without `flex`. */
export interface Ibkr<StatementRow = never>
  extends ClientBase<"ibkr", paths>,
    Describing<IbkrOrderExtra>,
    VerbsOf<typeof definition, Records, "transactions">,
    Streaming<IbkrTopics> {
  /** Six days of executions, or four years of everything with `flex`. With `instrument`, its history over any range. */
  transactions(accountId: string, options?: IbkrTransactionOptions): List<Transaction<TransactionRow | StatementRow>>;
}

function doorOf(foundation: IbkrFoundation, origin: string, options: IbkrOptions, access: () => Access): Door {
  if (options.oauth1) return tokenDoor(foundation, options, oauth1Scheme(foundation, origin, options.oauth1));
  if (options.oauth2) return tokenDoor(foundation, options, oauth2Scheme(foundation, options.oauth2));
  return gatewayDoor(foundation, origin, (signal) => access().reconnect(signal));
}

/** A client for Interactive Brokers' Web API, through the Client Portal Gateway or with OAuth. */
export function ibkr(options: IbkrOptions & { readonly flex: FlexOptions }): Ibkr<FlexRow>;
export function ibkr(options?: IbkrOptions): Ibkr;
export function ibkr(options: IbkrOptions = {}): Ibkr<FlexRow> {
  const origin = originOf(options);
  const gateway = options.oauth1 || options.oauth2 ? undefined : origin;
  const foundation: IbkrFoundation = createFoundation<"ibkr", paths, Operations, Pass>(
    {
      ...flexConnection(options, origin, gateway !== undefined),
      operations,
      rateLimits,
      schemas: () => import("@brokerline/ibkr-api/schemas"),

      judge,
      // Live ids start with U, F or I, and a paper account's has a D before that.
      isDemo: (accountId) => /^D[UFI]/.test(accountId),
      checkRaw: refuseCancelAll,
      aroundRaw: (request, send, signal) => sendRaw(parts, request, send, signal),
      headers: { accept: "*/*" },
      cookies: true,
      // The gateway's bundled certificate expired in 2019 and names no host.
      trustLoopback: gateway !== undefined,
    },
    options,
  );
  const access: Access = new Access(
    foundation,
    doorOf(foundation, origin, options, () => access),
    options.compete === true,
  );
  foundation.transport.authenticateWith(access);

  const base: Parts = { ...foundation, access };
  const [definitions, selection, snapshots] = [new Definitions(base), new Selection(base), new Snapshots(base)];
  const instruments = instrumentCache(base, definitions, options.preferredExchanges);
  const sent = new SentTickets();
  const book = new OrderBook({ ...base, definitions, sent }, selection);
  const parts: OrderParts = {
    ...base,
    instruments,
    definitions,
    snapshots,
    selection,
    book,
    muted: new MutedOrders(base, book),
    rounds: new Rounds(base, options.answers),
    sent,
  };
  foundation.contracts.findWith(contractFinder(parts));
  const desk = new OrderDesk(parts, ibkrVenue(parts, options.futures));
  const topics = ibkrTopics(parts, new StreamHub(parts, ibkrProtocol(parts, origin)));
  const stream: Ibkr["stream"] = (subscription, call) => openStream(parts.context, subscription, call);

  const verbs: Omit<Ibkr, ShellMember> = {
    session: access.door.control,
    connect: async (call) => void (await access.reach("brokerage", call?.signal)),
    health: (call) => health(parts, gateway, call),
    logout: (call) => access.logout(call?.signal),

    accounts: accountReader(parts),
    balances: (accountId, call) => balances(parts, accountId, call),
    positions: (accountId, call) => positions(parts, accountId, call),
    transactions: (accountId, call) => transactions(parts, accountId, call),
    fills: (accountId, call) => fills(parts, accountId, call),
    ...(options.flex && flexVerbs({ ...parts, flex: options.flex })),

    search: (query, call) => search(parts, query, call),
    instrument: (symbol, call) => instrument(parts, symbol, call?.signal),
    quotes: async (symbols, call) =>
      snapshots.quotes(await instruments.resolveAll(symbols, call?.signal), call?.signal),
    candles: (symbol, call) => candles(parts, instruments, symbol, call),
    optionChain: async (symbol, call) =>
      optionChain(parts, snapshots, await instruments.resolve(symbol, call?.signal), call),
    depth: (symbol, call) => depth(parts, topics, symbol, call?.signal),
    marketClock: clockReader(parts),

    async previewOrder(accountId, order, options) {
      const call = { accountId, signal: options?.signal };
      const { body, listing } = (await desk.draft(order, call)).ticket;
      return preview(parts, [body], [listing], call);
    },
    ...orderVerbs<IbkrOrderExtra, Ticket, OrderRow, PositionRow, Records>(desk, {
      capabilities: definition.capabilities,
      orders: (accountId, call) =>
        listOf(async () => {
          refuseRange("ibkr", call);
          const isWanted = statusFilter(call);
          return (await book.readWhole({ accountId, signal: call?.signal })).filter(isWanted);
        }),
      positions: (accountId, call) => positions(parts, accountId, call),
      streamOrders: (accountId, call) => stream(topics.orders(accountId), call),
      brackets: brackets(desk, bracketVenue(parts)),
      ocoPairs: ocoPairs(desk, pairVenue(parts)),
      spreads: spreads(desk, spreadVenue(parts)),
    }),

    topics,
    stream,
    streamQuotes: (symbols, call) => stream(topics.quotes(symbols), call),
    streamOrders: (accountId, call) => stream(topics.orders(accountId), call),
    streamPnl: (accountId, call) => stream(topics.pnl(accountId), call),
  };
  return foundation.client(verbs);
}
