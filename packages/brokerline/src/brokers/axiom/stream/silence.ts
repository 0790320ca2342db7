import { pause } from "../../../core/abort.js";
import { messageOf } from "../../../core/errors.js";
import { MINUTE, SECOND } from "../../../model/time.js";
import type { SocketConnection } from "../../../stream/index.js";
import { quote } from "../market/quotes.js";
import type { Parts } from "../parts.js";
import { type Frame, type Message, quoteKey, type Room, roomKey, TOKEN_ROOM, tradesKey } from "./rooms.js";
import { tradeRowOf } from "./trades.js";

const CHECK_EVERY_MS = 10 * SECOND;
const LONGEST_SILENCE_MS = 2 * MINUTE;
/** A pair that really is quiet is asked about less and less often. */
const QUIET_MS = { first: MINUTE, most: 15 * MINUTE };
/** For a frame that is still on its way. */
const GRACE_MS = 2 * SECOND;
const WITNESS = "sol_price";
const STEADY_ROOMS = [WITNESS, "lighthouse", "connection_monitor", "sol-v2|blockhash"];
/** Rooms that may be quiet, and are as old as the witness. */
const WITNESSED_ROOM = /^(new_pairs$|v:|[ft]:|b-)/;

interface Pair {
  /** Of the last trade that is accounted for. */
  readonly signature?: unknown;
  readonly at: number;
  readonly waitMs: number;
}

/** Axiom acknowledges no join, so a retired room looks like a quiet one. This tells them apart, for one connection. */
export class SilenceWatch {
  readonly #parts: Parts;
  readonly #link: SocketConnection<Room, Frame>;
  readonly #wanted: ReadonlySet<string>;
  /** By room: when it was asked for, or last spoke. */
  readonly #rooms = new Map<string, number>();
  readonly #pairs = new Map<string, Pair>();
  #witnessedAt = 0;
  #hasWarned = false;

  constructor(parts: Parts, link: SocketConnection<Room, Frame>, wanted: ReadonlySet<string>) {
    this.#parts = parts;
    this.#link = link;
    this.#wanted = wanted;
  }

  start(): void {
    this.#link.every(CHECK_EVERY_MS, () => {
      this.#checkRooms();
      // Axiom's API being down is no reason to give up its socket.
      return this.#checkPair().catch((error: unknown) => {
        this.#parts.context.logger.debug("A quiet pair could not be checked", { error: messageOf(error) });
      });
    });
  }

  watch({ room, pair }: Room, join: (room: string) => void): void {
    const at = this.#now();
    if (pair !== undefined) {
      if (!this.#pairs.has(pair)) this.#pairs.set(pair, { at, waitMs: QUIET_MS.first });
    } else if (STEADY_ROOMS.includes(room) || WITNESSED_ROOM.test(room)) {
      this.#rooms.set(room, at);
      if (WITNESSED_ROOM.test(room)) join(WITNESS);
    }
  }

  receive({ room, content }: Message): void {
    const at = this.#now();
    if (room === WITNESS) this.#witnessedAt = at;
    if (this.#rooms.has(room)) this.#rooms.set(room, at);
    if (!Array.isArray(content)) return;
    const pair = room.startsWith("f:") ? room.slice(2) : room.startsWith(TOKEN_ROOM) && String(content[5]);
    if (pair && this.#pairs.has(pair)) this.#pairs.set(pair, { signature: content[0], at, waitMs: QUIET_MS.first });
  }

  #checkRooms(): void {
    for (const [room, at] of this.#rooms) {
      const heardAt = WITNESSED_ROOM.test(room) ? Math.max(at, this.#witnessedAt) : at;
      if (this.#now() - heardAt < LONGEST_SILENCE_MS) continue;
      this.#rooms.delete(room);
      this.#link.refuse(roomKey(room), `the room ${room} shows no sign of life, so Axiom has probably retired it`);
    }
  }

  /** A last trade that no room has told of shows that the pair's rooms are dead. Its trades then come from here. */
  async #checkPair(): Promise<void> {
    for (const pair of this.#pairs.keys()) {
      if (!this.#wanted.has(quoteKey(pair)) && !this.#wanted.has(tradesKey(pair))) this.#pairs.delete(pair);
    }
    const dueAt = ([, { at, waitMs }]: [string, Pair]): number => at + waitMs;
    const [due] = [...this.#pairs].filter((entry) => dueAt(entry) <= this.#now()).sort((a, b) => dueAt(a) - dueAt(b));
    if (!due) return;
    const [pair, before] = due;
    const { context } = this.#parts;
    const { signal } = this.#link;
    const checking = { ...before, at: this.#now(), waitMs: Math.min(2 * before.waitMs, QUIET_MS.most) };
    this.#pairs.set(pair, checking);
    const latest = await quote(this.#parts, pair, { signal });
    await pause(context, GRACE_MS, signal);
    if (this.#pairs.get(pair) !== checking) return;
    const { signature } = latest.raw;
    const isMissed = before.signature === undefined ? Number(latest.time) > before.at : signature !== before.signature;
    this.#pairs.set(pair, { ...checking, signature, ...(isMissed && { waitMs: 0 }) });
    if (!isMissed) return;
    if (!this.#hasWarned)
      context.logger.warn("A pair trades, but its rooms are silent: its last trade is polled", { pair });
    this.#hasWarned = true;
    // An empty row is no trade, so readers get a gap for it.
    this.#link.emit(tradesKey(pair), [], undefined);
    this.#link.emit(tradesKey(pair), tradeRowOf(latest.raw), latest.raw);
    this.#link.replace(quoteKey(pair), latest, latest.raw);
  }

  #now(): number {
    return this.#parts.context.clock.now();
  }
}
