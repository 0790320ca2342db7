import { once } from "node:events";
import type { AddressInfo, Server, Socket } from "node:net";

export const LOOPBACK = "127.0.0.1";

export interface Listening {
  readonly port: number;
  /** Breaks every connection and frees the port. */
  close(): Promise<void>;
}

export async function listen(server: Server, port: number): Promise<Listening> {
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    sockets.add(socket.setNoDelay());
    socket.once("close", () => sockets.delete(socket));
  });
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (cause) {
    const isTaken = (cause as NodeJS.ErrnoException).code === "EADDRINUSE";
    const reason = isTaken ? "it is in use. Choose another, or 0 for any free one" : (cause as Error).message;
    throw new Error(`The simulator cannot listen on port ${port}: ${reason}`, { cause });
  }
  return {
    port: (server.address() as AddressInfo).port,
    close: async () => {
      const closed = [server, ...sockets].map((open) => new Promise((resolve) => open.once("close", resolve)));
      server.close();
      for (const socket of sockets) socket.destroy();
      await Promise.all(closed);
    },
  };
}

/** Holds back what is written until the end of this tick, so that a burst of frames costs one system call. */
export function batchWrites(socket: Socket): void {
  if (socket.writableCorked > 0) return;
  socket.cork();
  process.nextTick(() => socket.uncork());
}
