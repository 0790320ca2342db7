import { held } from "../../core/clock.js";
import { Secrets } from "../../core/secrets.js";
import { checkedNetwork } from "../../http/network.js";
import { emailMessage } from "../email-message.js";
import { parseEmail, prepareForEmail } from "../extract/email.js";
import type { Message } from "../inbox.js";
import { type Listener, listen } from "../listen.js";
import type { OtpSource } from "../source.js";
import { Connection, type Surroundings } from "./connection.js";
import { Cursor } from "./cursor.js";
import { checkImapOptions, type ImapOptions } from "./options.js";
import { Refusals } from "./refusals.js";

/** A message's text comes before its attachments, so its beginning is enough. */
const BEGINNING = { source: { maxLength: 2 ** 20 } };
const MOST_AT_ONCE = 8;

/** One command fetches mail that was announced. A poll lists first, or it would download the last old message. */
async function* newMail(
  connection: Connection,
  cursor: Cursor,
  announced: number,
  options: ImapOptions,
): AsyncGenerator<Message> {
  const isAtOnce = announced > 0 && announced <= MOST_AT_ONCE;
  for (const listed of await cursor.unread(connection, isAtOnce ? BEGINNING : {})) {
    const uid = String(listed.uid);
    const fetched = isAtOnce
      ? listed
      : await connection.run((client) => client.fetchOne(uid, BEGINNING, { uid: true }));
    // Anyone can send a malformed message; it must not end the wait.
    const email = fetched ? await parseEmail(fetched.source ?? "").catch(() => undefined) : undefined;
    cursor.pass(listed);
    const taken = options.markSeen ? () => markSeen(connection, uid) : undefined;
    if (email) yield emailMessage(email, taken);
  }
}

/** The code is good whether or not the flag can be set. */
async function markSeen(connection: Connection, uid: string): Promise<void> {
  await connection.run((client) => client.messageFlagsAdd(uid, ["\\Seen"], { uid: true })).catch(() => {});
  connection.wake();
}

async function watch(folder: string, surroundings: Surroundings, listener: Listener): Promise<void> {
  const { options, clock } = surroundings;
  const connect = (): Connection => new Connection(surroundings, folder);
  const cursor = new Cursor();
  let first: Connection | undefined = await listener.unlessBusy(async () => {
    const connection = connect();
    await cursor.placeAtEnd(connection, await connection.open(), clock.now());
    return connection;
  });

  listener.keep(async (healthy) => {
    const connection = first ?? connect();
    if (!first) await cursor.resume(connection, await connection.open());
    first = undefined;
    for (let announced = 0; ; announced = await connection.news()) {
      await listener.receiveAll(newMail(connection, cursor, announced, options));
      healthy();
    }
  });
}

/** Codes that arrive by e-mail, on any IMAP server. Only mail that comes after arming is downloaded. */
export function imap(options: ImapOptions): OtpSource {
  checkImapOptions(options);
  const network = checkedNetwork({ proxy: options.proxy }, new Secrets());
  const folders = [...new Set(options.folders ?? ["INBOX"])];
  return {
    arm: (request) =>
      listen(request, options, async (listener) => {
        await held(request.clock, prepareForEmail());
        const surroundings = {
          options,
          network,
          clock: request.clock,
          signal: listener.signal,
          refusals: new Refusals(),
        };
        // One at a time, so that a wrong password costs one failed log-in.
        for (const folder of folders) await watch(folder, surroundings, listener);
      }),
  };
}
