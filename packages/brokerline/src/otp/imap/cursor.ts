import type { FetchMessageObject, FetchQueryObject, MailboxObject } from "imapflow";
import type { Connection } from "./connection.js";

/** How many of a folder's last messages are remembered, to find the place again if it is renumbered. */
const TAIL = 50;
const CLOCK_SKEW_MS = 60_000;
const SUMMARY = { uid: true, internalDate: true, size: true, envelope: true } as const;

const receivedAt = (message: FetchMessageObject): number => new Date(message.internalDate ?? Number.NaN).getTime();
const identity = (message: FetchMessageObject): string =>
  `${receivedAt(message)} ${message.size} ${message.envelope?.messageId}`;

async function tailOf(connection: Connection, { exists }: MailboxObject, count = TAIL): Promise<FetchMessageObject[]> {
  if (exists === 0) return [];
  return connection.run((client) => client.fetchAll(`${Math.max(1, exists - count + 1)}:*`, SUMMARY));
}

/** The line between the mail that a folder held at arming, or that has been read since, and new mail. */
export class Cursor {
  #validity = 0n;
  #nextUid = 1;
  #notBefore = Number.NEGATIVE_INFINITY;
  readonly #known = new Set<string>();

  async placeAtEnd(connection: Connection, mailbox: MailboxObject, now: number): Promise<void> {
    const { uidValidity, uidNext } = mailbox;
    const tail = await tailOf(connection, mailbox);
    this.#validity = uidValidity;
    this.#nextUid = uidNext || 1;
    for (const message of tail) this.pass(message);
    // Old mail that is moved here gets a new UID but keeps its date. The server's dates cover for a fast local clock.
    if (tail.length > 0) this.#notBefore = Math.min(now, Math.max(...tail.map(receivedAt))) - CLOCK_SKEW_MS;
  }

  /** After a reconnect. Where UIDVALIDITY has changed, old UIDs mean nothing: go on after the last known message. */
  async resume(connection: Connection, mailbox: MailboxObject): Promise<void> {
    if (mailbox.uidValidity === this.#validity) return;
    for (let count = TAIL; ; count *= 8) {
      const tail = await tailOf(connection, mailbox, count);
      const lastKnown = tail.findLast((message) => this.#known.has(identity(message)));
      this.#nextUid = lastKnown ? lastKnown.uid + 1 : (tail[0]?.uid ?? 1);
      // Any amount of mail may have come meanwhile.
      if (lastKnown || count >= mailbox.exists || tail.some((message) => receivedAt(message) < this.#notBefore)) break;
    }
    this.#validity = mailbox.uidValidity;
  }

  async unread(connection: Connection, more: FetchQueryObject): Promise<FetchMessageObject[]> {
    const found = await connection.run((client) =>
      client.fetchAll(`${this.#nextUid}:*`, { ...SUMMARY, ...more }, { uid: true }).catch((error: unknown) => {
        // Some servers refuse any range in an empty folder.
        if (client.mailbox && client.mailbox.exists === 0) return [];
        throw error;
      }),
    );
    // `n:*` always takes in the last message, even when its UID is below n.
    return found.filter((message) => message.uid >= this.#nextUid && !(receivedAt(message) < this.#notBefore));
  }

  pass(message: FetchMessageObject): void {
    this.#nextUid = Math.max(this.#nextUid, message.uid + 1);
    this.#known.add(identity(message));
  }
}
