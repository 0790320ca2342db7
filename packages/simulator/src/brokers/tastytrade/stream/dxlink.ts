import { type Connection, jsonFields, type Kit, SECOND, type Tokens } from "../../../kit/index.js";
import { isRecord } from "../../../kit/internal.js";
import { columnsOf, type Event, follow, USUAL_FIELDS } from "./events.js";

type Frame = Record<string, unknown>;

interface Channel {
  asked: Record<string, unknown>;
  /** The types whose columns the client has been told. */
  readonly told: Set<string>;
}

const TIMEOUT_MS = 60 * SECOND;
const LARGEST_MESSAGE = 65_536;
const MOST_CANDLE_SUBSCRIPTIONS = 100;
const ROWS_PER_FRAME = 2000;

/** One client's connection to dxFeed's service. */
class DxLink {
  readonly #kit: Kit;
  readonly #tokens: Tokens;
  readonly #connection: Connection;
  readonly #channels = new Map<number, Channel>();
  #token: string | undefined;
  #heardAt: number;

  constructor(kit: Kit, tokens: Tokens, connection: Connection) {
    this.#kit = kit;
    this.#tokens = tokens;
    this.#connection = connection;
    this.#heardAt = kit.clock.now();
    connection.schedule.every(TIMEOUT_MS / 2, () => this.#keepAlive());
  }

  receive(data: Buffer): void {
    this.#heardAt = this.#kit.clock.now();
    const frame = jsonFields(data.toString());
    const [{ type }, id] = [frame, Number(frame.channel)];
    const channel = this.#channels.get(id);
    if (data.length > LARGEST_MESSAGE) this.#connection.close(1009, "The message is too large");
    else if (type === "SETUP") {
      this.#send("SETUP", 0, { version: "1.0-simulated", keepaliveTimeout: 60, acceptKeepaliveTimeout: 60 });
      this.#send("AUTH_STATE", 0, { state: "UNAUTHORIZED" });
    } else if (type === "AUTH") this.#logIn(String(frame.token));
    else if (type === "KEEPALIVE") return;
    else if (this.#token === undefined) this.#fail("UNAUTHORIZED", "Log in first");
    else if (type === "CHANNEL_REQUEST") this.#open(id, frame);
    else if (!channel) this.#fail("BAD_ACTION", "The channel is not open");
    else if (type === "FEED_SETUP") this.#setUp(id, channel, frame);
    else if (type === "FEED_SUBSCRIPTION") this.#subscribe(id, channel, frame);
    else if (type === "CHANNEL_CANCEL") this.#cancel(id);
    else this.#fail("INVALID_MESSAGE", "The type is not known");
  }

  #send(type: string, channel: number, rest?: object): void {
    this.#connection.send({ type, channel, ...rest }, type === "FEED_DATA" ? "feedData" : "feedControl");
  }

  #fail(error: string, message: string, channel = 0): void {
    this.#send("ERROR", channel, { error, message });
  }

  #keepAlive(): void {
    const isSilent = this.#kit.clock.now() - this.#heardAt > TIMEOUT_MS;
    if (!isSilent && this.#tokens.isValid(this.#token)) this.#send("KEEPALIVE", 0);
    else {
      this.#fail(isSilent ? "TIMEOUT" : "UNAUTHORIZED", isSilent ? "No keepalive came" : "The token has expired");
      this.#connection.close();
    }
  }

  #logIn(token: string): void {
    this.#token = this.#tokens.isValid(token) ? token : undefined;
    if (this.#token) this.#send("AUTH_STATE", 0, { state: "AUTHORIZED", userId: "simulated-user" });
    else this.#fail("UNAUTHORIZED", "The token is not valid");
  }

  #open(id: number, { service }: Frame): void {
    if (id % 2 !== 1 || this.#channels.has(id) || service !== "FEED")
      this.#fail("BAD_ACTION", "Ask for FEED on a new, odd channel");
    else {
      this.#channels.set(id, { asked: {}, told: new Set() });
      this.#send("CHANNEL_OPENED", id, { service, parameters: { contract: "AUTO", subFormat: "LIST" } });
    }
  }

  #setUp(id: number, channel: Channel, { acceptEventFields }: Frame): void {
    if (isRecord(acceptEventFields)) channel.asked = acceptEventFields;
    channel.told.clear();
    this.#send("FEED_CONFIG", id, { dataFormat: "COMPACT", aggregationPeriod: 0.1 });
  }

  #clear(id: number): void {
    for (const key of this.#connection.subscriptions) if (key.endsWith(` on ${id}`)) this.#connection.unsubscribe(key);
  }

  #cancel(id: number): void {
    this.#clear(id);
    this.#channels.delete(id);
    this.#send("CHANNEL_CLOSED", id);
  }

  #subscribe(id: number, channel: Channel, { add, remove, reset }: Frame): void {
    const connection = this.#connection;
    const entriesIn = (list: unknown): Frame[] => (Array.isArray(list) ? list.filter(isRecord) : []);
    const keyOf = ({ type, symbol }: Frame): string => `${type} ${symbol} on ${id}`;
    if (reset === true) this.#clear(id);
    for (const entry of entriesIn(remove)) connection.unsubscribe(keyOf(entry));
    for (const entry of entriesIn(add)) {
      const [type, symbol] = [String(entry.type), String(entry.symbol)];
      const isCandle = (key: string): boolean => key.startsWith("Candle");
      if (isCandle(type) && connection.subscriptions.filter(isCandle).length >= MOST_CANDLE_SUBSCRIPTIONS)
        this.#fail("BAD_ACTION", "There are too many subscriptions to candles", id);
      else {
        const from = Number(entry.fromTime ?? this.#kit.clock.now());
        const push = (events: readonly Event[]): void => this.#push(id, channel, type, symbol, events);
        connection.subscribe(keyOf(entry), follow(this.#kit, type, symbol, from, push));
      }
    }
  }

  #push(id: number, { asked, told }: Channel, eventType: string, eventSymbol: string, events: readonly Event[]): void {
    const wanted = asked[eventType];
    const given = Array.isArray(wanted)
      ? wanted.map(String)
      : ["eventType", "eventSymbol", ...(USUAL_FIELDS[eventType] ?? [])];
    // The server has the last word on the order of the columns.
    const names = this.#kit.isRealistic ? given.toSorted() : given;
    if (!told.has(eventType))
      this.#send("FEED_CONFIG", id, {
        dataFormat: "COMPACT",
        aggregationPeriod: 0.1,
        eventFields: { [eventType]: names },
      });
    told.add(eventType);
    for (let start = 0; start < events.length; start += ROWS_PER_FRAME) {
      const rows = events.slice(start, start + ROWS_PER_FRAME);
      const values = rows.flatMap((event) => columnsOf({ ...event, eventType, eventSymbol }, names));
      this.#send("FEED_DATA", id, { data: [eventType, values] });
    }
  }
}

export function addDxLink(kit: Kit, path: string, tokens: Tokens): void {
  kit.routes.websocket(path, () => (connection) => {
    const link = new DxLink(kit, tokens, connection);
    connection.onMessage((data) => link.receive(data));
  });
}
