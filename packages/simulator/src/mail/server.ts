import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { composeMail, Folder, type Mail } from "./mailbox.js";
import { type Account, folderName, Session } from "./session.js";

export interface MailServerOptions {
  /** Folders besides INBOX, with ASCII names. */
  readonly folders?: readonly string[] | undefined;
  /** Whether IDLE is offered. Default: true. */
  readonly idle?: boolean | undefined;
  /** Dates the messages. Default: the system's time. */
  readonly clock?: { now(): number } | undefined;
}

export interface Delivery {
  /** Default: INBOX. */
  readonly folder?: string | undefined;
  /** An earlier time stands for old mail that is moved into the folder. */
  readonly receivedAt?: Date | undefined;
}

/** An IMAP server on loopback, with one account. */
export interface MailServer {
  /** Options for `imap()` of brokerline/otp. */
  readonly options: { host: string; port: number; secure: false; user: string; password: string };
  /** What XOAUTH2 accepts in place of the password. */
  readonly accessToken: string;
  /** The names of the commands received so far, such as `UID FETCH`. */
  readonly commands: readonly string[];
  readonly connections: number;
  /** Takes the fields of an e-mail, or a whole one. */
  deliver(mail: Mail | string | Uint8Array, delivery?: Delivery): void;
  /** The flags of each message in a folder. */
  flags(folder?: string): string[][];
  /** Resolves when a client next sends this command. */
  nextCommand(name: string): Promise<void>;
  cutConnections(): void;
  /** The connections that are open stay open, and never answer again. New ones work. */
  goSilent(): void;
  /** From now on no client is told of new mail. */
  withholdExists(): void;
  /** Changes UIDVALIDITY and every UID, and drops the connections, as a server that rebuilds its index does. */
  renumber(firstUid?: number): void;
  close(): Promise<void>;
}

export async function startMailServer(options: MailServerOptions = {}): Promise<MailServer> {
  const { idle = true, clock = Date } = options;
  const folders = new Map(["INBOX", ...(options.folders ?? [])].map((name) => [folderName(name), new Folder()]));
  const sessions = new Set<Session>();
  const commands: string[] = [];
  const events = new EventEmitter();
  const credentials = { user: "trader@mail.example", password: randomUUID() };
  const onCommand = (name: string): void => {
    commands.push(name);
    events.emit(name);
  };
  const account: Account = { ...credentials, accessToken: randomUUID(), idle, folders, announces: true, onCommand };

  const server = createServer((socket) => {
    const session = new Session(socket, account);
    sessions.add(session);
    socket.on("close", () => sessions.delete(session));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const folderOf = (name = "INBOX"): Folder => {
    const folder = folders.get(folderName(name));
    if (!folder) throw new RangeError(`The mail server has no folder ${JSON.stringify(name)}`);
    return folder;
  };
  const cutConnections = (): void => {
    for (const { socket } of sessions) socket.destroy();
  };

  return {
    options: { host: "127.0.0.1", port: (server.address() as AddressInfo).port, secure: false, ...credentials },
    accessToken: account.accessToken,
    commands,
    get connections() {
      return sessions.size;
    },
    deliver(mail, { folder, receivedAt = new Date(clock.now()) } = {}) {
      const isWhole = typeof mail === "string" || mail instanceof Uint8Array;
      folderOf(folder).append(isWhole ? Buffer.from(mail) : composeMail(mail, receivedAt), receivedAt);
      for (const session of sessions) session.announce();
    },
    flags: (folder) => folderOf(folder).messages.map((message) => [...message.flags]),
    nextCommand: async (name) => void (await once(events, name.toUpperCase())),
    cutConnections,
    goSilent() {
      for (const session of sessions) session.silent = true;
    },
    withholdExists() {
      account.announces = false;
    },
    renumber(firstUid = 1) {
      cutConnections();
      for (const folder of folders.values()) folder.renumber(firstUid);
    },
    async close() {
      cutConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
