import { type Clock, held } from "../../core/clock.js";
import { codeOfEmail, parseEmail, prepareForEmail } from "../extract/email.js";
import { type Listener, listen } from "../listen.js";
import type { OtpSource } from "../source.js";
import { Connection } from "./connection.js";
import { Cursor } from "./cursor.js";
import { checkImapOptions, type ImapOptions } from "./options.js";

/** A message's text comes before its attachments, so its beginning is enough. */
const FETCHED_BYTES = 2 ** 20;

async function receiveUnread(
  connection: Connection,
  cursor: Cursor,
  listener: Listener,
  markSeen = false,
): Promise<void> {
  for (const summary of await cursor.unread(connection)) {
    const uid = String(summary.uid);
    const query = { source: { maxLength: FETCHED_BYTES } };
    const fetched = await connection.run((client) => client.fetchOne(uid, query, { uid: true }));
    // Anyone can send a malformed message; it must not end the wait.
    const email = fetched ? await parseEmail(fetched.source ?? "").catch(() => undefined) : undefined;
    cursor.pass(summary);
    if (!email) continue;
    const flag = async (): Promise<void> => {
      await connection.run((client) => client.messageFlagsAdd(uid, ["\\Seen"], { uid: true })).catch(() => {});
      connection.wake();
    };
    listener.receive({ code: (wanted) => codeOfEmail(email, wanted), taken: markSeen ? flag : undefined });
  }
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
    for (;;) {
      await receiveUnread(connection, cursor, listener, options.markSeen);
      healthy();
      await connection.news();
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
