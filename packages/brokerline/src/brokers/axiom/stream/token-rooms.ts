import { pause } from "../../../core/abort.js";
import { isBrokerError, messageOf } from "../../../core/errors.js";
import type { Quote } from "../../../model/market.js";
import type { Link } from "../../../stream/index.js";
import { quote } from "../market/quotes.js";
import { type Parts, recordOf, type Schemas } from "../parts.js";
import { type Frame, type Message, quoteKey, type Room, tradesKey } from "./rooms.js";
import { tradeRowOf } from "./trades.js";

/** Leaves most of the 100 calls a minute to the program, and gives a pair's own room the time to speak first. */
const READ_EVERY_MS = 1500;
const ROOM_PREFIX = "sol-v2|t:";

/**
 * Axiom has moved trades from a room for each pair to one for each token, whose rows hold the price in an unknown
 * place. Both are joined. While a pair's own room is silent, a trade in its token's room has the last trade read.
 */
export class TokenRooms {
  readonly #parts: Parts;
  readonly #link: Link<Room, Frame>;
  readonly #wanted: ReadonlySet<string>;
  readonly #followed = new Set<string>();
  /** Pairs whose own room has spoken. */
  readonly #heard = new Set<string>();
  /** By pair, longest waiting first: the latest trade that is not delivered, and whether others went before it. */
  readonly #unread = new Map<string, { readonly message: Message; readonly count: number }>();
  readonly #delivered = new Map<string, string>();
  #isReading = false;

  constructor(parts: Parts, link: Link<Room, Frame>, wanted: ReadonlySet<string>) {
    this.#parts = parts;
    this.#link = link;
    this.#wanted = wanted;
  }

  /** Without the token's room the stream could stay silent for good, so a passing failure ends the connection. */
  async follow(pair: string, join: (room: string) => void): Promise<void> {
    if (this.#followed.has(pair)) return;
    this.#followed.add(pair);
    try {
      const reply = await this.#parts.transport.call("pairInfo", {
        query: { pairAddress: pair },
        signal: this.#link.signal,
      });
      join(`${ROOM_PREFIX}${recordOf("pairInfo", pair, reply).tokenAddress}`);
    } catch (error) {
      this.#followed.delete(pair);
      if (isBrokerError(error, "not_found")) this.#refuse(pair, error.message);
      else if (isBrokerError(error) && error.retryable) this.#link.drop("disconnected", error.message);
      else this.#warn("A token's room is not joined", error);
    }
  }

  heardFrom(pair: string): void {
    this.#heard.add(pair);
    this.#unread.delete(pair);
  }

  /** A row starts with the signature, and its sixth value is the pair: a token can trade in several. */
  receive(message: Message): void {
    if (!message.room.startsWith(ROOM_PREFIX) || !Array.isArray(message.content)) return;
    const pair = String(message.content[5]);
    const isWanted = this.#wanted.has(quoteKey(pair)) || this.#wanted.has(tradesKey(pair));
    if (!isWanted || this.#heard.has(pair) || this.#delivered.get(pair) === message.content[0]) return;
    this.#unread.set(pair, { message, count: (this.#unread.get(pair)?.count ?? 0) + 1 });
    if (!this.#isReading) void this.#readInTurn();
  }

  async #readInTurn(): Promise<void> {
    const { signal } = this.#link;
    this.#isReading = true;
    while (this.#unread.size > 0 && !signal.aborted) {
      try {
        await pause(this.#parts.context, READ_EVERY_MS, signal);
        const [pair] = this.#unread.keys();
        if (pair !== undefined) await this.#read(pair);
      } catch (error) {
        this.#warn("A trade's price is missing", error);
      }
    }
    this.#isReading = false;
  }

  async #read(pair: string): Promise<void> {
    const unread = this.#unread.get(pair);
    if (!unread) return;
    const { message, count } = unread;
    this.#unread.delete(pair);
    let latest: Quote<Schemas["LastTransaction"]> | undefined;
    try {
      latest = await quote(this.#parts, pair, { signal: this.#link.signal });
    } finally {
      const signature = latest?.raw.signature;
      // A row without a price is no trade, so readers get a gap for it.
      const isWhole = count === 1 && signature === (message.content as unknown[])[0];
      if (!isWhole && !this.#heard.has(pair)) this.#link.emit(tradesKey(pair), message.content, message);
    }
    if (this.#heard.has(pair) || this.#delivered.get(pair) === latest.raw.signature) return;
    this.#delivered.set(pair, latest.raw.signature);
    this.#link.replace(quoteKey(pair), latest, message);
    this.#link.emit(tradesKey(pair), tradeRowOf(latest.raw), message);
  }

  #refuse(pair: string, reason: string): void {
    for (const key of [quoteKey(pair), tradesKey(pair)]) this.#link.refuse(key, reason);
  }

  #warn(what: string, error: unknown): void {
    if (!this.#link.signal.aborted) this.#parts.context.logger.warn(what, { error: messageOf(error) });
  }
}
