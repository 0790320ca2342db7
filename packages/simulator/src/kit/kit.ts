import { setMaxListeners } from "node:events";
import type { Clock } from "brokerline";
import { Inbox } from "./auth/inbox.js";
import { Tokens } from "./auth/tokens.js";
import { CacheDir } from "./cache-dir.js";
import { SimulatedClock } from "./clock.js";
import { type Exchange, type ExchangeSetup, openExchange } from "./exchange.js";
import { FaultPlan } from "./faults.js";
import { type Counters, Journal } from "./journal.js";
import { Limiter } from "./limiter.js";
import type { Trigger } from "./paper/path.js";
import { type Replay, replayOf } from "./paper/replay.js";
import { Random } from "./random.js";
import type { SimulateOptions } from "./settings.js";
import { Agenda } from "./time/agenda.js";
import { Schedule } from "./time/schedule.js";
import type { Account } from "./trading/account.js";
import type { Instrument } from "./trading/instrument.js";
import type { Market } from "./trading/market.js";
import type { Ticket } from "./trading/order.js";
import type { OrderBook } from "./trading/order-book.js";
import { type Certificate, makeIdentity, type ServerIdentity } from "./wire/certificate.js";
import type { Connection } from "./wire/connection.js";
import { type Description, DescriptionCheck, type MessageName } from "./wire/description.js";
import { Dispatcher } from "./wire/dispatcher.js";
import { listenHttp } from "./wire/http-server.js";
import { type LineOptions, listenLines } from "./wire/line-server.js";
import { type Listening, LOOPBACK } from "./wire/listen.js";
import { type Handler, Router } from "./wire/router.js";
import { StreamHub } from "./wire/streams.js";

export interface KitSetup extends ExchangeSetup {
  readonly options: SimulateOptions;
  readonly hasExpiredCertificate: boolean;
  readonly description: Description | undefined;
  readonly messageName: MessageName | undefined;
  /** Where set, no socket is opened and requests to this origin are handed to the dispatcher by someone else. */
  readonly mockOrigin: string | undefined;
}

/** Everything that a simulator needs besides its broker's wire protocol. */
export class Kit {
  /** @internal The clock that the user holds. A broker's code uses `clock`, `schedule` and `sleep`. */
  readonly sharedClock: SimulatedClock;
  readonly clock: Clock;
  readonly schedule: Schedule;
  readonly random: Random;
  /** @internal */
  readonly journal = new Journal();
  readonly counters: Counters = this.journal.counters;
  readonly inbox = new Inbox();
  /** Put its path in `sim.options` where the broker has lists of instruments. */
  readonly cacheDir = new CacheDir();
  /** @internal */
  readonly faults: FaultPlan;
  readonly limiter: Limiter;
  readonly market: Market;
  readonly orders: OrderBook;
  readonly isRealistic: boolean;
  readonly accounts: readonly [Account, ...Account[]];
  /** The first of them. */
  readonly account: Account;
  /** @internal */
  readonly dispatcher: Dispatcher;
  readonly routes: Router;
  readonly streams: StreamHub;
  /** The origin of the main port. */
  url = "";
  /** @internal */
  readonly replay: Replay;
  readonly #exchange: Exchange;
  readonly #setup: KitSetup;
  readonly #closing = new AbortController();
  readonly #servers: Listening[] = [];
  #identity: ServerIdentity | undefined;

  /** @internal */
  constructor(setup: KitSetup) {
    const { options, description, realistic } = setup;
    const { seed = 1, limits = true } = options;
    this.#setup = setup;
    setMaxListeners(0, this.#closing.signal);
    this.sharedClock = options.clock ?? new SimulatedClock(options);
    this.clock = this.sharedClock.internal;
    this.schedule = new Schedule(this.clock);
    this.random = new Random(seed);
    const { clock, schedule, random, journal, counters } = this;

    const tickMs = options.tickMs ?? (this.sharedClock.mode === "frozen" ? 0 : 500);
    this.isRealistic = realistic !== undefined;
    this.faults = new FaultPlan(random.fork("faults"), counters);
    const [agenda, { positionLag }] = [new Agenda(clock, schedule), this.faults];
    this.#exchange = openExchange(setup, { clock, schedule, agenda, random, tickMs, positionLag });
    ({ market: this.market, accounts: this.accounts, orders: this.orders } = this.#exchange);
    this.account = this.accounts[0];
    this.replay = replayOf(
      setup.paper.replayed.map(({ tape }) => tape),
      this.sharedClock,
      agenda,
    );

    const check = description && new DescriptionCheck(description, journal, setup.messageName);
    this.limiter = new Limiter(clock, counters, limits);
    this.dispatcher = new Dispatcher({
      clock,
      agenda,
      journal,
      check,
      faults: this.faults,
      closing: this.#closing.signal,
    });
    this.routes = new Router(this.dispatcher.routes);
    this.streams = new StreamHub({ clock, journal, check, dispatcher: this.dispatcher }, this.market);
  }

  /** `url` with the scheme of a WebSocket. */
  get socketUrl(): string {
    return this.url.replace(/^http/, "ws");
  }

  /** Present once a port serves TLS. */
  get certificate(): Certificate | undefined {
    return this.#identity && { pem: this.#identity.pem, fingerprint: this.#identity.fingerprint };
  }

  /** How far positions are behind fills, for a simulator that keeps a list of its own. An account's lag by themselves. */
  get positionLagMs(): number {
    return this.faults.positionLag.ms;
  }

  accountById(id: unknown): Account | undefined {
    return this.accounts.find((account) => account.id === id);
  }

  accountOf(ticket: Pick<Ticket, "accountId">): Account {
    return this.#exchange.accountOf(ticket);
  }

  /** For stops and limits that a simulator keeps outside `orders`: a replay then trades at their prices too. */
  addTriggers(triggersOf: (instrument: Instrument) => Trigger[]): void {
    this.#exchange.triggers.push(triggersOf);
  }

  /** How long a log-in that takes a person lasts: `lifeMs`, or for ever in a replay, which may cover years. */
  loginLife(lifeMs: number): number {
    return this.#setup.paper.replayed.length > 0 ? Number.POSITIVE_INFINITY : lifeMs;
  }

  tokens<Data = undefined>(lifeMs: number): Tokens<Data> {
    return new Tokens(this.clock, lifeMs);
  }

  /** For a broker that is slow to answer. */
  sleep(ms: number): Promise<void> {
    return this.clock.sleep(ms, this.#closing.signal);
  }

  /** Answers requests that have no route, in place of an HTML 404. */
  notFound(handler: Handler): void {
    this.dispatcher.notFound = handler;
  }

  /** Serves the routes on a port and returns its origin. The main port is open already; some brokers need more. */
  async listen(port = 0): Promise<string> {
    const { mockOrigin, options } = this.#setup;
    if (mockOrigin) return mockOrigin;
    const server = await listenHttp(this.dispatcher, this.streams, port, this.#identityFor(options.https));
    this.#servers.push(server);
    return `${options.https ? "https" : "http"}://${LOOPBACK}:${server.port}`;
  }

  /** Serves a protocol of one message a line on a port of its own. */
  async listenLines(
    serve: (connection: Connection) => void,
    { tls = this.#setup.options.https, ending }: LineOptions = {},
  ): Promise<{ host: string; port: number }> {
    if (this.#setup.mockOrigin) return { host: LOOPBACK, port: 0 };
    const server = await listenLines(this.streams, serve, this.#identityFor(tls), ending);
    this.#servers.push(server);
    return { host: LOOPBACK, port: server.port };
  }

  /** @internal */
  async close(): Promise<void> {
    this.#closing.abort();
    this.schedule.stop();
    this.streams.drop();
    await Promise.all(this.#servers.splice(0).map((server) => server.close()));
    await this.cacheDir.remove();
  }

  #identityFor(isSecure: boolean | undefined): ServerIdentity | undefined {
    if (!isSecure) return undefined;
    this.#identity ??= makeIdentity(this.#setup.hasExpiredCertificate);
    return this.#identity;
  }
}
