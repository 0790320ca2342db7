import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { onTestFinished } from "vitest";

/** Only Linux has every address of 127/8 without being set up. */
export const HAS_SECOND_ADDRESS = process.platform === "linux";

/** The addresses that connections to this process's servers come from, from now on. */
export function watchPeers() {
  const peers = new Set();
  const note = ({ socket }) => void peers.add(socket.remoteAddress);
  subscribe("net.server.socket", note);
  onTestFinished(() => void unsubscribe("net.server.socket", note));
  return peers;
}

/** A proxy that tunnels to loopback. `answer` may take a request over; it returns nothing to let it through. */
export async function startProxy(answer = (_request, _socket): unknown => undefined) {
  const [tunnels, sockets] = [[], new Set()];
  const server = createServer().on("connect", async (request, near) => {
    sockets.add(near.on("error", () => {}));
    tunnels.push({ target: request.url, authorization: request.headers["proxy-authorization"] });
    if (await answer(request, near)) return;
    const far = connect(Number(request.url.split(":").at(-1)), "127.0.0.1", () => {
      near.write("HTTP/1.1 200 OK\r\n\r\n");
      near.pipe(far).pipe(near);
    });
    sockets.add(far.on("error", () => near.destroy()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  const host = `127.0.0.1:${server.address().port}`;
  return { url: `http://${host}`, host, tunnels };
}
