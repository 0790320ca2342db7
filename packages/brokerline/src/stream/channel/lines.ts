import type { Context } from "../../core/context.js";
import { BrokerError } from "../../core/errors.js";
import { type Channel, connectionError, type Endpoint, MAX_FRAME_BYTES, withinGrace } from "./channel.js";
import { dial } from "./dial.js";
import { LineDecoder } from "./line-decoder.js";

const NEWLINE = Buffer.from("\n");

/** A channel whose frames are the lines of a TCP or TLS connection. */
export async function openLines(context: Context, url: URL, endpoint: Endpoint, signal: AbortSignal): Promise<Channel> {
  const socket = await dial(context, url, endpoint.tls ?? {}, signal);
  const gone = new Promise<void>((resolve) => socket.once("close", () => resolve()));
  let wanted = true;
  return {
    listen(listener) {
      const decoder = new LineDecoder(endpoint.maxFrameBytes ?? MAX_FRAME_BYTES, (line) => {
        if (wanted) listener.frame(line, false);
      });
      socket.on("data", (chunk: Buffer) => {
        try {
          decoder.push(chunk);
        } catch (error) {
          socket.destroy(error as Error);
        }
      });
      void gone.then(() => wanted && listener.lost(connectionError(context, url, socket.errored)));
    },
    send(frame) {
      const bytes = Buffer.from(frame);
      if (bytes.includes(NEWLINE)) throw new BrokerError("invalid_argument", "A line cannot hold a line break");
      if (socket.writable) socket.write(Buffer.concat([bytes, NEWLINE]));
    },
    ping: () => false,
    holdProcess: (holds) => void (holds ? socket.ref() : socket.unref()),
    close() {
      wanted = false;
      socket.resume().end();
      return withinGrace(gone, () => socket.destroy());
    },
    destroy() {
      wanted = false;
      socket.destroy();
      return gone;
    },
  };
}
