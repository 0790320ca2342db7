import type { IncomingMessage } from "node:http";
import { WebSocketServer } from "ws";
import type { Connection } from "./connection.js";
import { batchWrites } from "./listen.js";
import type { StreamHub } from "./streams.js";

const LARGEST_MESSAGE = 2 ** 20;

/** Completes an upgrade that the broker has allowed. */
export function acceptWebSocket(
  incoming: IncomingMessage,
  head: Buffer,
  streams: StreamHub,
  serve: (connection: Connection) => void,
): void {
  // Pongs are sent by hand, since a stalled connection must not answer.
  const server = new WebSocketServer({ noServer: true, autoPong: false, maxPayload: LARGEST_MESSAGE });
  server.handleUpgrade(incoming, incoming.socket, head, (socket) => {
    const connection = streams.accept(
      {
        write: (data, binary) => {
          batchWrites(incoming.socket);
          socket.send(data, { binary });
        },
        backlog: () => socket.bufferedAmount,
        end: (code, reason) => socket.close(code, reason),
        destroy: () => socket.terminate(),
      },
      serve,
    );
    socket.on("message", (data) => connection.received(data as Buffer));
    socket.on("ping", (data) => connection.stalled || socket.pong(data));
    socket.on("error", () => connection.ended());
    socket.on("close", () => connection.ended());
  });
}
