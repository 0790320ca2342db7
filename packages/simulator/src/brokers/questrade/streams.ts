import { type Connection, type Instrument, MINUTE, type Request, SECOND } from "../../kit/index.js";
import { executionRow } from "./accounts.js";
import { failure, INVALID_TOKEN, malformed, type Questrade } from "./context.js";
import type { Login } from "./login.js";
import { orderRow } from "./orders/rows.js";
import { quoteRow } from "./quote-row.js";

const MOST_PORTS = 8;
const TOKEN_WAIT_MS = 5 * SECOND;
const LONGEST_IDLE_MS = 30 * MINUTE;

/** What a port streams: these instruments' quotes, or else notifications. */
interface Offer {
  readonly instruments: readonly Instrument[] | undefined;
  /** Port requests that no connection has followed yet. */
  unused: number;
}

/** Hands out ports, and serves the sockets that connect to them. */
export class Streams {
  readonly #questrade: Questrade;
  readonly #login: Login;
  /** By the URL that asked for it, the least recently asked first. */
  readonly #ports = new Map<string, Promise<string>>();
  readonly #offers = new Map<string, Offer>();
  readonly #current = new Map<"quotes" | "notifications", Connection>();

  constructor(questrade: Questrade, login: Login) {
    this.#questrade = questrade;
    this.#login = login;
    questrade.api.read("GET /notifications", (request) => this.offer(request, undefined));
    for (const path of ["/", "/v1/markets/quotes", "/v1/notifications"]) {
      questrade.kit.routes.websocket(path, ({ url }) => {
        const offer = this.#offers.get(url.port);
        if (!offer) throw failure(404, 1001, "Invalid endpoint");
        return (connection) => this.#greet(connection, offer);
      });
    }
  }

  async offer({ path, query }: Request, instruments: Offer["instruments"]): Promise<{ streamPort: number }> {
    if (query.get("mode") !== "WebSocket") throw malformed("mode");
    const port = await this.#portFor(`${path}?${query.get("ids")}`);
    this.#offers.set(port, { instruments, unused: (this.#offers.get(port)?.unused ?? 0) + 1 });
    return { streamPort: Number(port) };
  }

  /** Tells every socket that its session is over. */
  end(): void {
    for (const connection of this.#questrade.kit.streams.connections) refuse(connection);
  }

  #portFor(key: string): Promise<string> {
    const [oldest = ""] = this.#ports.keys();
    const reused = this.#ports.has(key) || this.#ports.size < MOST_PORTS ? key : oldest;
    const port = this.#ports.get(reused) ?? this.#questrade.kit.listen().then((origin) => new URL(origin).port);
    this.#ports.delete(reused);
    this.#ports.set(key, port);
    return port;
  }

  #greet(connection: Connection, offer: Offer): void {
    const stopWaiting = connection.schedule.after(TOKEN_WAIT_MS, () => connection.close());
    let isAccepted = false;
    connection.onMessage((data) => {
      if (isAccepted) return;
      if (!this.#login.accepts(data.toString())) return refuse(connection);
      isAccepted = true;
      stopWaiting();
      connection.send({ success: true }, "accepted");
      this.#serve(connection, offer);
    });
  }

  #serve(connection: Connection, offer: Offer): void {
    const kind = offer.instruments ? "quotes" : "notifications";
    this.#current.get(kind)?.close();
    this.#current.set(kind, connection);
    connection.schedule.every(MINUTE, () => {
      if (this.#questrade.kit.clock.now() - this.#login.lastCallAt > LONGEST_IDLE_MS) connection.drop();
    });
    // A port that was only remembered accepts the token and then says nothing.
    if (offer.unused === 0) return;
    offer.unused--;
    if (offer.instruments) this.#sendQuotes(connection, offer.instruments);
    else this.#sendNotifications(connection);
  }

  #sendQuotes(connection: Connection, instruments: readonly Instrument[]): void {
    const { market } = this.#questrade.kit;
    const send = (...quotes: Parameters<typeof quoteRow>[0][]): void =>
      connection.send({ quotes: quotes.map((quote) => quoteRow(quote, this.#questrade.delay)) }, "quotes");
    for (const instrument of instruments)
      connection.subscribe(`quotes ${instrument.id}`, market.watch(instrument, send));
    send(...instruments.map((instrument) => market.quote(instrument)));
  }

  #sendNotifications(connection: Connection): void {
    const { kit } = this.#questrade;
    const stop = kit.orders.events.add((event) => {
      const executions = event.type === "execution" ? [executionRow(event.execution)] : undefined;
      const accountNumber = kit.accountOf(event.order).id;
      connection.send({ accountNumber, orders: [orderRow(event.order)], executions }, "notification");
    });
    connection.subscribe("notifications", stop);
  }
}

function refuse(connection: Connection): void {
  connection.send(INVALID_TOKEN, "failure");
  connection.close();
}
