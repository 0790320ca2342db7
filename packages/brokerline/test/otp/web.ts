import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/** Serves `handler` on loopback for the running test, and returns its URL. */
export async function serve(handler) {
  const server = createServer((request, response) =>
    handler(new URL(request.url, "http://127.0.0.1"), request, response),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
