import type { Socket } from "node:net";
import type { Folder } from "./mailbox.js";
import { OpenFolder } from "./open-folder.js";
import { quoted, Refusal, wordsOf } from "./wire.js";

/** What the sessions of one server share. */
export interface Account {
  readonly user: string;
  readonly password: string;
  readonly accessToken: string;
  readonly idle: boolean;
  readonly folders: ReadonlyMap<string, Folder>;
  announces: boolean;
  onCommand(name: string): void;
}

const LONGEST_COMMAND = 2 ** 16;

export const folderName = (name: string): string => (name.toUpperCase() === "INBOX" ? "INBOX" : name);

/** One client's connection. */
export class Session {
  /** A silent session keeps its socket open, and neither reads nor says anything. */
  silent = false;
  readonly socket: Socket;
  readonly #account: Account;
  #loggedIn = false;
  #open: OpenFolder | undefined;
  #idleTag: string | undefined;
  #received = "";

  constructor(socket: Socket, account: Account) {
    this.socket = socket;
    this.#account = account;
    socket.setNoDelay().setEncoding("utf8");
    socket.on("error", () => socket.destroy());
    socket.on("data", (text: string) => this.#read(text));
    this.#send([`OK [${this.#capabilities}] Ready`]);
  }

  announce(): void {
    if (this.#idleTag !== undefined && this.#account.announces) this.#send(this.#open?.catchUp() ?? []);
  }

  get #capabilities(): string {
    return `CAPABILITY IMAP4rev1 SASL-IR AUTH=XOAUTH2${this.#account.idle ? " IDLE" : ""}`;
  }

  #send(untagged: string[], last?: string): void {
    const lines = [...untagged.map((line) => `* ${line}`), ...(last ? [last] : [])];
    if (!this.silent && this.socket.writable) this.socket.write(lines.map((line) => `${line}\r\n`).join(""), "latin1");
  }

  #read(text: string): void {
    if (this.silent) return;
    const lines = (this.#received + text).split("\r\n");
    this.#received = lines.pop() ?? "";
    if (this.#received.length > LONGEST_COMMAND) this.socket.destroy();
    else for (const line of lines) this.#answer(line);
  }

  #answer(line: string): void {
    if (this.#idleTag !== undefined) {
      this.#send([], `${this.#idleTag} ${line.toUpperCase() === "DONE" ? "OK Done" : "BAD Expected DONE"}`);
      this.#idleTag = undefined;
      return;
    }
    const [tag = "*", ...words] = wordsOf(line);
    const byUid = words[0]?.toUpperCase() === "UID";
    const [verb = "", ...args] = words.slice(byUid ? 1 : 0);
    const command = verb.toUpperCase();
    try {
      const replies = this.#run(command, args, byUid);
      // New mail is shown after the command has run, so that a careless client misses it.
      const news = this.#open?.catchUp() ?? [];
      if (command === "IDLE") this.#idleTag = tag;
      const status = command === "EXAMINE" ? "OK [READ-ONLY] Done" : "OK Done";
      this.#send(
        [...replies, ...(this.#account.announces ? news : [])],
        command === "IDLE" ? "+ Idling" : `${tag} ${status}`,
      );
      if (command === "LOGOUT") this.socket.end();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#send([], `${tag} ${error.message}`);
    }
    this.#account.onCommand(byUid ? `UID ${command}` : command);
  }

  #run(command: string, args: string[], byUid: boolean): string[] {
    const { user, password, accessToken, folders, idle } = this.#account;
    if (command === "CAPABILITY") return [this.#capabilities];
    if (command === "NOOP") return [];
    if (command === "LOGOUT") return ["BYE Logging out"];
    if (command === "LOGIN") return this.#logIn(args[0] === user && args[1] === password);
    if (command === "AUTHENTICATE") {
      const proof = Buffer.from(args[1] ?? "", "base64").toString();
      return this.#logIn(proof === `user=${user}\x01auth=Bearer ${accessToken}\x01\x01`);
    }
    if (!this.#loggedIn) throw new Refusal("BAD Log in first");
    if (command === "LIST" || command === "LSUB") {
      const [, pattern = ""] = args;
      const names = [...folders.keys()].filter((name) => /^[*%]$/.test(pattern) || name === folderName(pattern));
      return (pattern ? names : [""]).map((name) => `${command} () "/" ${quoted(name)}`);
    }
    if (command === "SELECT" || command === "EXAMINE") {
      const folder = folders.get(folderName(args[0] ?? ""));
      this.#open = folder && new OpenFolder(folder, command === "EXAMINE");
      if (!this.#open) throw new Refusal("NO [NONEXISTENT] No such folder");
      return this.#open.describe();
    }
    if (!this.#open) throw new Refusal("BAD Open a folder first");
    if (command === "IDLE" && idle) return [];
    if (command === "FETCH") return this.#open.fetch(args, byUid);
    if (command === "SEARCH") return this.#open.search(args, byUid);
    if (command === "STORE") return this.#open.store(args, byUid);
    throw new Refusal("BAD Unsupported command");
  }

  #logIn(isRight: boolean): string[] {
    if (!isRight) throw new Refusal("NO [AUTHENTICATIONFAILED] Wrong credentials");
    this.#loggedIn = true;
    return [];
  }
}
