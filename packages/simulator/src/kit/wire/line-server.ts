import net, { type Socket } from "node:net";
import tls from "node:tls";
import type { ServerIdentity } from "./certificate.js";
import type { Connection } from "./connection.js";
import { batchWrites, type Listening, listen } from "./listen.js";
import type { StreamHub } from "./streams.js";

const LINE_FEED = 0x0a;
const LONGEST_LINE = 2 ** 20;

export interface LineOptions {
  /** Default: as the simulation's `https`. */
  readonly tls?: boolean;
  /** What ends each message that is sent. Default: one line feed. */
  readonly ending?: string;
}

function readLines(socket: Socket, connection: Connection): void {
  let rest: Buffer = Buffer.alloc(0);
  socket.on("data", (chunk: Buffer) => {
    rest = rest.length === 0 ? chunk : Buffer.concat([rest, chunk]);
    for (let end = rest.indexOf(LINE_FEED); end >= 0; end = rest.indexOf(LINE_FEED)) {
      if (end > 0) connection.received(rest.subarray(0, end));
      rest = rest.subarray(end + 1);
    }
    if (rest.length > LONGEST_LINE) connection.drop();
  });
}

/** Serves a protocol of one message a line on a free loopback port. */
export function listenLines(
  streams: StreamHub,
  serve: (connection: Connection) => void,
  identity: ServerIdentity | undefined,
  ending = "\n",
): Promise<Listening> {
  const accept = (socket: Socket): void => {
    const connection = streams.accept(
      {
        write: (data) => {
          batchWrites(socket);
          socket.write(data);
          socket.write(ending);
        },
        backlog: () => socket.writableLength,
        end: () => socket.end(),
        destroy: () => socket.destroy(),
      },
      serve,
    );
    socket.on("error", () => connection.drop()).on("close", () => connection.ended());
    readLines(socket, connection);
  };
  return listen(
    identity ? tls.createServer({ key: identity.key, cert: identity.pem }, accept) : net.createServer(accept),
    0,
  );
}
