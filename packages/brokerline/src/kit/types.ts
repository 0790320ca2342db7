import type { Operation } from "@brokerline/runtime";
import type { DownloadSource } from "../cache/instrument-lists.js";
import type { BrokerRecords, ClientBase, Streaming, Verbs } from "../client/broker.js";
import type { ContractFinder } from "../client/contracts.js";
import type { BrokerDefinition, KindOf, VerbOf, VerbsOf } from "../client/definition.js";
import type { InstrumentSource } from "../client/instruments.js";
import type { OrderVerb } from "../client/order-verbs.js";
import type { Clock } from "../core/clock.js";
import type { Logger } from "../core/logger.js";
import type { ReplyData } from "../http/call-types.js";
import type { Reply } from "../http/reply.js";
import type { Instrument, InstrumentRef } from "../model/market.js";
import type { Describing } from "../orders/description.js";
import type { OwnWriteVerbs } from "../orders/keys/verbs.js";
import type { AwaitCode, OtpExpectation } from "../otp/with-otp.js";
import type { StreamProtocol } from "../stream/protocol.js";
import type { SubscriptionSpec } from "../stream/subscriber.js";
import type { Subscription } from "../stream/subscription.js";
import type { RequestInput } from "./api.js";
import type { Auth, Sessions } from "./auth.js";
import type { BookAdapter } from "./books.js";
import type { OrderAdapter, OrderCall, Orders, OtherBook } from "./orders.js";
import type { ReadUntilOptions } from "./read-until.js";

type StreamVerb = "streamQuotes" | "streamOrders" | "streamPnl";

/** The type of a broker's client: what every client has, and the verbs that its capabilities list. */
export type BrokerClient<
  Definition extends BrokerDefinition,
  Paths extends object,
  Records extends Partial<BrokerRecords> = Record<never, never>,
> = ClientBase<Definition["name"], Paths> &
  VerbsOf<Definition, Records> &
  ("placeOrder" extends VerbOf<Definition>
    ? Describing<Records extends { orderExtra: infer Extra } ? Extra : never>
    : unknown);

/** Turns symbols into the broker's instruments, remembers them, and refuses to guess between listings. */
export interface Instruments<Listing> {
  resolve(ref: InstrumentRef, signal?: AbortSignal): Promise<Listing>;
  resolveAll(refs: readonly InstrumentRef[], signal?: AbortSignal): Promise<Listing[]>;
}

/** Large downloads, such as a broker's list of instruments, kept in memory and on disk. */
export interface Downloads<Name extends string, Content> {
  get(name: Name, signal: AbortSignal | undefined): Promise<Content>;
  /** For a caller that must not wait. */
  inMemory(name: Name): Content | undefined;
  /** Downloads one again that lacks what was looked for, unless that was tried lately. Returns whether it did. */
  renew(name: Name, signal: AbortSignal | undefined): Promise<boolean>;
}

/** One connection, opened while anyone listens, shared among them, and opened again when it is lost. */
export interface Socket<Params> {
  /** What a topic function returns. Nothing happens until a stream of it is read. */
  subscription<Data, Event>(spec: SubscriptionSpec<Params, Data, Event>): Subscription<Event>;
}

/** What one client is made with. `Paths` and `Operations` are the generated types `paths` and `operations`. */
export interface Kit<Definition extends BrokerDefinition, Paths extends object, Operations, Session> {
  /** All time comes from here, so that a simulated week takes seconds. */
  readonly clock: Clock;
  /** It hides the secret settings and the session's tokens. */
  readonly logger: Logger;

  /** Calls an operation, logged in and paced, and returns the reply's body. Only a read is retried. */
  call<Id extends keyof Operations & string>(
    id: Id,
    input: RequestInput<Operations[Id], Session>,
  ): Promise<ReplyData<Operations[Id]>>;
  /** As `call`, with the status and the headers. */
  request<Id extends keyof Operations & string>(
    id: Id,
    input: RequestInput<Operations[Id], Session>,
  ): Promise<Reply<ReplyData<Operations[Id]>>>;
  /** The URL of an operation that has no parameters in its path, such as a socket's, under the option `baseUrl`. */
  urlOf(id: keyof Operations & string): string;
  /** Holds back every call that shares a rate limit with `operation`, for a broker that reports its budget. */
  holdBack(operation: Operation, ms: number): void;
  /** Hides a token that is not part of the session, such as a socket's, in errors and logs. */
  redact(...secrets: (string | undefined)[]): void;

  /** Stores the session, renews it under a lock, and caps failed log-ins. Call it once, before `client`. */
  auth(auth: Auth<Session>): Sessions<Session>;
  /** Listens to the option `otp` while `work` asks the broker to send a one-time code, and then awaits it. */
  withOtp<Result>(
    expected: OtpExpectation,
    work: (code: AwaitCode) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result>;
  instruments<Listing extends Instrument>(source: InstrumentSource<Listing>): Instruments<Listing>;
  /** How to find a future or an option by its terms. Without it, an option is looked for in `optionChain`. */
  findContractsWith(finder: ContractFinder): void;
  downloads<Name extends string, Content>(source: DownloadSource<Name, Content>): Downloads<Name, Content>;
  socket<Params, Frame>(protocol: StreamProtocol<Params, Frame>): Socket<Params>;
  /** For a verb that a socket answers: reads until `take` gives a result. Gaps are passed over, so the server must resend. */
  readUntil<Event, Result>(
    subscription: Subscription<Event>,
    take: (event: Event) => Result | undefined,
    options: ReadUntilOptions,
  ): Promise<Result>;
  /** One subscription over several sockets. `sources` runs when a stream of it is first read. */
  merged<Event>(sources: () => readonly Subscription<Event>[]): Subscription<Event>;
  /** Checks, guards and describes orders, sends each once, and looks for one whose reply was lost. */
  orders<Body, Raw, Extra = never>(
    adapter: OrderAdapter<Body, Raw, Extra>,
  ): Orders<VerbOf<Definition>, Body, Raw, Extra, KindOf<Definition>>;
  /** The same for a further list of orders, which `otherBooks` joins to the first. It may hold the pairs of `placeOco`. */
  otherBook<Body, Raw, Extra = never>(adapter: BookAdapter<Body, Raw, Extra>): OtherBook<Raw, Extra>;
  /** Runs a write verb that only this broker has, so that nothing is sent after the option `maxWaitMs` has passed. */
  withDeadline<Result>(call: OrderCall, work: (call: OrderCall) => Promise<Result>): Promise<Result>;

  /**
   * Makes the client. `topics.quotes`, `.orders` and `.pnl` become the stream verbs; `connect`, `health` and `logout`
   * have defaults. `ownWrites` gives, for each further verb that takes an `idempotencyKey`, the position of its options.
   */
  client<Members extends object>(
    members: Members & Partial<Omit<Verbs, OrderVerb | "previewOrder">>,
    ...ownWrites: keyof OwnWriteVerbs<Members> extends never ? [] : [OwnWriteVerbs<Members>]
  ): NoInfer<Members> &
    ClientBase<Definition["name"], Paths> &
    Pick<Verbs, VerbOf<Definition> & StreamVerb> &
    (NoInfer<Members> extends { topics: infer Topics } ? Streaming<Topics> : unknown);
}
