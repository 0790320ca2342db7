import { type Connection, jsonFields, SECOND } from "../../kit/index.js";
import { isRecord } from "../../kit/internal.js";
import type { Nordnet } from "./context.js";

const HEARTBEAT_MS = 5 * SECOND;

/** A connection that has logged in. */
export interface Feed {
  readonly connection: Connection;
  readonly sessionKey: string;
  /** `name` is the description's name for the frame, where that is not its type. */
  send(type: string, data: object, name?: string): void;
}

export type Command = Readonly<Record<string, unknown>>;
/** Starts serving a feed, and returns what takes its further commands. */
export type FeedService = (feed: Feed) => (command: Command) => void;

function admit({ kit, sessions }: Nordnet, connection: Connection, sessionKey: string): Feed {
  let sentAt = kit.clock.now();
  const send: Feed["send"] = (type, data, name = type) => {
    sentAt = kit.clock.now();
    connection.send({ type, data }, name);
  };
  // Whether a feed outlives its session is not known, so this takes the harder case.
  const closeIfEnded = (): void => {
    if (!sessions.isLive(sessionKey)) connection.close();
  };
  const beat = (): void => {
    closeIfEnded();
    if (Math.abs(kit.clock.now() - sentAt) >= HEARTBEAT_MS) send("heartbeat", {});
    if (connection.isOpen)
      connection.schedule.after(Math.min(HEARTBEAT_MS, sentAt + HEARTBEAT_MS - kit.clock.now()), beat);
  };
  connection.schedule.after(HEARTBEAT_MS, beat);
  connection.onClose(sessions.ended.add(closeIfEnded));
  return { connection, sessionKey, send };
}

/** What both feeds do: a log-in that is not acknowledged, and heartbeats while it is quiet. */
export function serveFeed(nordnet: Nordnet, service: FeedService): (connection: Connection) => void {
  return (connection) => {
    let take = (command: Command): void => {
      const key = command.cmd === "login" && isRecord(command.args) ? command.args.session_key : undefined;
      if (typeof key === "string" && nordnet.sessions.isLive(key)) {
        take = service(admit(nordnet, connection, key));
        return;
      }
      connection.send({ type: "err", data: { msg: "The session is not valid", cmd: command } }, "err");
      connection.close();
    };
    connection.onMessage((line) => take(jsonFields(line.toString())));
  };
}
