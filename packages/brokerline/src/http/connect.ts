import { isIP, type Socket } from "node:net";
import { connect as connectTls } from "node:tls";
import { BrokerError, isBrokerError } from "../core/errors.js";
import type { Network } from "../core/network.js";
import { bareHost, proxyCredentials } from "./network.js";
import { connectTcp, step } from "./tcp.js";
import { certificateRefusal, type TlsPolicy } from "./tls.js";

const LONGEST_PROXY_REPLY = 16 * 1024;

export const isEncrypted = (url: URL): boolean => ["wss:", "https:", "tls:"].includes(url.protocol);

function addressOf(url: URL): [host: string, port: number] {
  return [bareHost(url.hostname), Number(url.port || (isEncrypted(url) ? 443 : 80))];
}

/** Hands the socket over only once its certificate has passed, so that no byte can reach a server that fails. */
function secured(plain: Socket, url: URL, policy: TlsPolicy, signal: AbortSignal): Promise<Socket> {
  const [host] = addressOf(url);
  const servername = isIP(host) ? "" : host;
  // Node's own refusal is off because it cannot express a pin; the verdict that Node still reaches is read below.
  const socket = connectTls({ socket: plain, host, servername, ca: policy.ca, rejectUnauthorized: false });
  return step(socket, signal, (done) =>
    socket.once("secureConnect", () => done(certificateRefusal(socket, url, policy))),
  ).catch((error: unknown) => {
    plain.destroy();
    throw error;
  });
}

/** No status of a proxy's may pass for the broker's. Its words are left out, since they can echo the credentials. */
function tunnelRefusal(proxy: URL, target: string, head: string): BrokerError | undefined {
  const status = Number(/^HTTP\/1\.[01] (\d{3})/.exec(head)?.[1]);
  if (status >= 200 && status < 300) return undefined;
  const answer = status ? `HTTP ${status}` : "something that is not HTTP";
  const message = `The proxy ${proxy.host} answered the request for a tunnel to ${target} with ${answer}`;
  if (status >= 500 || status === 408 || status === 429) return new BrokerError("network", message);
  const nextStep = "Check the proxy's URL, user and password, and that it allows CONNECT to that host and port.";
  return new BrokerError("invalid_config", message, { nextStep });
}

/** Plain HTTP is tunnelled too: a proxy that forwards requests may send one again, or answer for the broker. */
function tunnel(socket: Socket, proxy: URL, target: string, signal: AbortSignal): Promise<Socket> {
  const credentials = proxyCredentials(proxy);
  const lines = [`CONNECT ${target} HTTP/1.1`, `Host: ${target}`];
  if (credentials) lines.push(`Proxy-Authorization: Basic ${Buffer.from(credentials).toString("base64")}`);
  return step(socket, signal, (done) => {
    let head = "";
    // Byte by byte, since a greeting from the far end can share a packet with the proxy's reply.
    const read = (): void => {
      for (let byte: Buffer | null = socket.read(1); byte; byte = socket.read(1)) {
        head += byte.toString("latin1");
        const isTooLong = head.length > LONGEST_PROXY_REPLY;
        if (!isTooLong && !head.endsWith("\r\n\r\n") && !head.endsWith("\n\n")) continue;
        socket.off("readable", read);
        done(tunnelRefusal(proxy, target, isTooLong ? "" : head));
        return;
      }
    };
    socket.on("readable", read).write(`${lines.join("\r\n")}\r\n\r\n`);
  });
}

async function throughProxy(network: Network, proxy: URL, target: string, signal: AbortSignal): Promise<Socket> {
  try {
    const socket = await connectTcp(network, ...addressOf(proxy), signal);
    return await tunnel(isEncrypted(proxy) ? await secured(socket, proxy, {}, signal) : socket, proxy, target, signal);
  } catch (error) {
    if (isBrokerError(error)) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw new BrokerError("network", `The proxy ${proxy.host} failed: ${code ?? message}`, {
      nextStep: "Check that the proxy is running, then try again.",
    });
  }
}

/** Every connection is made here: from the chosen address, through the proxy, and with the certificate checked. */
export async function connectTo(network: Network, url: URL, policy: TlsPolicy, signal: AbortSignal): Promise<Socket> {
  const [host, port] = addressOf(url);
  const proxy = network.proxyFor(host, port, isEncrypted(url));
  const socket = await (proxy
    ? throughProxy(network, proxy, `${url.hostname}:${port}`, signal)
    : connectTcp(network, host, port, signal));
  return isEncrypted(url) ? secured(socket, url, policy, signal) : socket;
}
