import type { Socket } from "node:net";
import type { Context } from "../../core/context.js";
import { connectTo } from "../../http/connect.js";
import type { TlsPolicy } from "../../http/tls.js";
import { connectionError } from "./channel.js";

/** A connected socket, whose certificate has passed `policy` where the URL's scheme is a secure one. */
export function dial(context: Context, url: URL, policy: TlsPolicy, signal: AbortSignal): Promise<Socket> {
  return connectTo(context.network, url, policy, signal).catch((error: unknown) => {
    throw connectionError(context, url, error);
  });
}
