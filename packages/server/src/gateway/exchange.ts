import { type IncomingMessage, request as plainRequest } from "node:http";
import { request as tlsRequest } from "node:https";
import { messageOf } from "@brokerline/runtime/internal";
import { BrokerError } from "brokerline";
import { readBody } from "../http/input.js";
import { isLocalhost } from "../options.js";

const TIMEOUT_MS = 60_000;
const MAX_REPLY_BYTES = 16 * 2 ** 20;

export interface GatewayRequest {
  readonly method: string;
  readonly path: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Buffer;
  readonly signal: AbortSignal;
}

/** One request to the gateway. Its own certificate can pass no check, so none is made on loopback. */
export async function exchange(
  gateway: URL,
  { body, ...request }: GatewayRequest,
): Promise<{ head: IncomingMessage; body: Buffer }> {
  const send = gateway.protocol === "https:" ? tlsRequest : plainRequest;
  const options = { ...request, agent: false, timeout: TIMEOUT_MS, rejectUnauthorized: !isLocalhost(gateway.hostname) };
  try {
    const head = await new Promise<IncomingMessage>((resolve, reject) => {
      const outgoing = send(gateway.origin, options, resolve).on("error", reject);
      outgoing.on("timeout", () => outgoing.destroy(new Error("it timed out"))).end(body);
    });
    return { head, body: await readBody(head, MAX_REPLY_BYTES) };
  } catch (error) {
    throw new BrokerError("network", `The gateway gave no reply: ${messageOf(error)}`, {
      nextStep: "Check that the gateway is running.",
    });
  }
}
