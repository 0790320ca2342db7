import type { Connection } from "../../../kit/index.js";
import { protobuf } from "../../../kit/internal.js";
import type { Nubra } from "../context.js";

/** A protobuf Any inside a keyed envelope. */
export function frame(key: string, type: string, message: Uint8Array): Buffer {
  return protobuf([key, protobuf([`type.googleapis.com/protos.zanskarsecurities.${type}`, message])]);
}

/** Carries out a command, and returns the text of an error if it fails. */
export type Command = (verb: string, words: string[]) => string | undefined;

/** Both sockets take `<verb> <token> <words...>`, and answer each command with one line of text. */
export function serveCommands({ auth }: Nubra, connection: Connection, run: Command): void {
  const refuse = (): void => {
    for (const key of connection.subscriptions) connection.unsubscribe(key);
    connection.sendRaw("Invalid Token");
  };
  connection.onClose(auth.ended.add(refuse));
  connection.onMessage((data) => {
    const [verb = "", token, ...words] = data.toString().split(" ");
    if (auth.isLive(token)) connection.sendRaw(run(verb, words) ?? "OK");
    else refuse();
  });
}
