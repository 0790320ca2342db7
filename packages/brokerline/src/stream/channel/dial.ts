import { connect, type Socket } from "node:net";
import { abortError, throwIfAborted } from "../../core/abort.js";
import type { Context } from "../../core/context.js";
import { connectTls, type TlsPolicy } from "../../http/tls.js";
import { connectionError } from "./channel.js";

export const isEncrypted = (url: URL): boolean => ["wss:", "https:", "tls:"].includes(url.protocol);

/** A connected socket, whose certificate has passed `policy` where the URL's scheme is a secure one. */
export function dial(context: Context, url: URL, policy: TlsPolicy, signal: AbortSignal): Promise<Socket> {
  return new Promise((resolve, reject) => {
    throwIfAborted(signal);
    const secure = isEncrypted(url);
    const host = url.hostname.replace(/^\[|\]$/g, "");
    const port = Number(url.port || (secure ? 443 : 80));
    const abort = (): void => done(abortError(signal));
    const done = (error?: Error | null): void => {
      signal.removeEventListener("abort", abort);
      if (error) {
        socket.destroy();
        reject(connectionError(context, url, error));
      } else resolve(socket.setNoDelay());
    };
    const socket: Socket = secure ? connectTls(host, port, policy, done) : connect({ host, port }, done);
    // Stays attached, so that an error is never unhandled while the socket changes hands.
    socket.on("error", done);
    signal.addEventListener("abort", abort, { once: true });
  });
}
