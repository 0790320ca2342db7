import { spawn } from "node:child_process";
import dns from "node:dns";
import { once } from "node:events";
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { HAS_SECOND_ADDRESS } from "../support/network.js";
import { json, toy } from "../support/toy.js";

const SERVER = `const server = require("node:http").createServer((_request, response) => response.end('{"count":2}'));
server.listen({ host: "127.0.0.2", port: process.argv[1], backlog: 1 }, () => console.log("up"));`;

/** A server that is stopped with its backlog full, so that a new connection hangs as one to a far host does. */
async function unanswering(port) {
  const server = spawn(process.execPath, ["-e", SERVER, port]);
  onTestFinished(() => void server.kill("SIGKILL"));
  await once(server.stdout, "data");
  server.kill("SIGSTOP");
  await sleep(100);
  const fillers = [0, 1, 2].map(() => connect(port, "127.0.0.2").on("error", () => {}));
  onTestFinished(() => void fillers.map((filler) => filler.destroy()));
  await once(fillers[1], "connect");
  return server;
}

/** A client of `localhost`, which resolves to the unanswering server and then to `second`. */
async function clientOf(second) {
  const { url } = await toy((response) => json(response, { count: 1 }));
  const server = await unanswering(new URL(url).port);
  const baseUrl = () => url.replace("127.0.0.1", "localhost");
  const { api } = await toy(() => {}, { retries: 0, validate: "off" }, { baseUrl });
  const addresses = ["127.0.0.2", second].map((address) => ({ address, family: 4 }));
  const lookup = vi
    .spyOn(dns, "lookup")
    .mockImplementation((_host, _options, done) => setImmediate(done, null, addresses));
  onTestFinished(() => lookup.mockRestore());
  return { api, server, lookup };
}

test.runIf(HAS_SECOND_ADDRESS)("an address that needs a second to connect is waited for", async () => {
  const { api, server } = await clientOf("127.0.0.3");
  setTimeout(() => server.kill("SIGCONT"), 700);
  expect((await api.GET("/things")).data).toEqual({ count: 2 });
});

test.runIf(HAS_SECOND_ADDRESS)("an address that leads nowhere is passed by a second attempt", async () => {
  const { api, lookup } = await clientOf("127.0.0.1");
  expect([(await api.GET("/things")).data, lookup.mock.calls.length]).toEqual([{ count: 1 }, 2]);
});
