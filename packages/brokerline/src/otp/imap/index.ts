import { type Clock, held } from "../../core/clock.js";
import { codeOfEmail, parseEmail, prepareForEmail } from "../extract/email.js";
import { type Listener, listen, type Message } from "../listen.js";
import type { OtpSource } from "../source.js";
import { Connection } from "./connection.js";
import { Cursor } from "./cursor.js";
import { checkImapOptions, type ImapOptions } from "./options.js";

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
    if (email) yield { code: (wanted) => codeOfEmail(email, wanted), taken };
  }
}

/** The code is good whether or not the flag can be set. */
async function markSeen(connection: Connection, uid: string): Promise<void> {
  await connection.run((client) => client.messageFlagsAdd(uid, ["\\Seen"], { uid: true })).catch(() => {});
  connection.wake();
}

async function watch(folder: string, options: ImapOptions, clock: Clock, listener: Listener): Promise<void> {
  const connect = (): Connection => new Connection({ options, clock, signal: listener.signal }, folder);
  const cursor = new Cursor();
  let first: Connection | undefined = connect();
  await cursor.placeAtEnd(first, await first.open(), clock.now());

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
  const folders = [...new Set(options.folders ?? ["INBOX"])];
  return {
    arm: (request) =>
      listen(request, options, async (listener) => {
        await held(request.clock, prepareForEmail());
        // One at a time, so that a wrong password costs one failed log-in.
        for (const folder of folders) await watch(folder, options, request.clock, listener);
      }),
  };
}
