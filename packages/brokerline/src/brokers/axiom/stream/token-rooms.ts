import { pause } from "../../../core/abort.js";
import { isBrokerError, messageOf } from "../../../core/errors.js";
import { Memo } from "../../../core/memo.js";
import type { Quote } from "../../../model/market.js";
import { DAY, SECOND } from "../../../model/time.js";
import type { SocketConnection } from "../../../stream/index.js";
import { quote } from "../market/quotes.js";
import { type Parts, recordOf, type Schemas } from "../parts.js";
import { type Frame, type Message, quoteKey, type Room, TOKEN_ROOM, tradesKey } from "./rooms.js";
import { tradeRowOf } from "./trades.js";

/** Leaves most of the 100 calls a minute to the program, and gives a pair's own room the time to speak first. */
const READ_EVERY_MS = 1500;
const RETRY_MS = 10 * SECOND;

export type TokenOf = (pair: string, signal: AbortSignal) => Promise<string>;

/** It outlives a connection, so that a new one costs no calls. */
export function tokenReader({ context, transport }: Parts): TokenOf {
  const known = new Memo<string>(context.clock, DAY);
  const load = async (pairAddress: string): Promise<string> =>
    recordOf("pairInfo", pairAddress, await transport.call("pairInfo", { query: { pairAddress } })).tokenAddress;
  return (pair, signal) => known.get(pair, () => load(pair), signal);
}

/**
 * Axiom has moved trades from a room for each pair to one for each token, whose rows hold the price in an unknown
 * place. Both are joined. While a pair's own room is silent, a trade in its token's room has the last trade read.
 */
export class TokenRooms {
  readonly #parts: Parts;
  readonly #link: SocketConnection<Room, Frame>;
  readonly #wanted: ReadonlySet<string>;
  readonly #tokenOf: TokenOf;
  readonly #followed = new Set<string>();
  /** Pairs whose own room has spoken. */
  readonly #heard = new Set<string>();
  /** By pair, longest waiting first: the latest trade that is not delivered, and how many are not. */
  readonly #unread = new Map<string, { readonly message: Message; readonly count: number }>();
  readonly #delivered = new Map<string, string>();
  #isReading = false;

  constructor(parts: Parts, link: SocketConnection<Room, Frame>, wanted: ReadonlySet<string>, tokenOf: TokenOf) {
    this.#tokenOf = tokenOf;
    this.#parts = parts;
    this.#link = link;
    this.#wanted = wanted;
  }

  /** Without the token's room the stream could stay silent for good, so a passing failure is outlasted. */
  async follow(pair: string, join: (room: string) => void): Promise<void> {
    if (this.#followed.has(pair)) return;
    this.#followed.add(pair);
    const { signal } = this.#link;
    for (let attempt = 0; this.#needs(pair); attempt++) {
      try {
        if (attempt > 0) await pause(this.#parts.context, RETRY_MS, signal);
        join(`${TOKEN_ROOM}${await this.#tokenOf(pair, signal)}`);
        if (attempt > 0) this.#missed(pair);
        return;
      } catch (error) {
        this.#warn("A token's room is not joined", error);
        if (!isBrokerError(error) || !error.retryable) break;
      }
    }
    this.#followed.delete(pair);
  }

  heardFrom(pair: string): void {
    this.#heard.add(pair);
    this.#unread.delete(pair);
  }

  /** A row starts with the signature, and its sixth value is the pair: a token can trade in several. */
  receive(message: Message): void {
    if (!message.room.startsWith(TOKEN_ROOM) || !Array.isArray(message.content)) return;
    const pair = String(message.content[5]);
    if (!this.#needs(pair) || this.#delivered.get(pair) === message.content[0]) return;
    this.#unread.set(pair, { message, count: (this.#unread.get(pair)?.count ?? 0) + 1 });
    if (!this.#isReading) void this.#readInTurn();
  }

  async #readInTurn(): Promise<void> {
    const { signal } = this.#link;
    this.#isReading = true;
    while (this.#unread.size > 0 && !signal.aborted && !this.#parts.context.closing.aborted) {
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
      const isWhole = count === 1 && signature === (message.content as unknown[])[0];
      if (!isWhole) this.#missed(pair);
    }
    if (this.#heard.has(pair) || this.#delivered.get(pair) === latest.raw.signature) return;
    this.#delivered.set(pair, latest.raw.signature);
    this.#link.replace(quoteKey(pair), latest, message);
    this.#link.emit(tradesKey(pair), tradeRowOf(latest.raw), message);
  }

  #needs(pair: string): boolean {
    return !this.#heard.has(pair) && (this.#wanted.has(quoteKey(pair)) || this.#wanted.has(tradesKey(pair)));
  }

  /** An empty row is no trade, so readers get a gap for it. */
  #missed(pair: string): void {
    if (this.#needs(pair)) this.#link.emit(tradesKey(pair), [], undefined);
  }

  #warn(what: string, error: unknown): void {
    if (!this.#link.signal.aborted) this.#parts.context.logger.warn(what, { error: messageOf(error) });
  }
}
