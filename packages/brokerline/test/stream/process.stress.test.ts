import { execFile } from "node:child_process";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { type WebSocket, WebSocketServer } from "ws";

const READER = fileURLToPath(new URL("toy-reader.ts", import.meta.url));

const tick = (index: number) =>
  JSON.stringify({
    type: "tick",
    key: `S${index % 100}`,
    data: { bid: 100 + index / 100, ask: 101.25, volume: index },
  });

async function runReader(total: number, serve: (socket: WebSocket) => unknown) {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 }).on("connection", serve);
  onTestFinished(() => server.close());
  await once(server, "listening");
  const url = `ws://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const flags = ["--expose-gc", "--import", "tsx"];
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, READER, url, `${total}`], {
    timeout: 50_000,
  });
  return JSON.parse(stdout);
}

test("a program that only reads stays alive between reconnects, and exits when it leaves the loop", async () => {
  const report = await runReader(3, (socket) => {
    socket.send(tick(1));
    socket.close();
  });
  expect(report).toMatchObject({ count: 3, gaps: 2 });
});

test("a million quotes all reach a reader that keeps up, in flat memory", { timeout: 60_000 }, async () => {
  const report = await runReader(1_000_000, async (socket) => {
    for (let index = 0; index < 1_000_000; index++) {
      if (index % 1000 === 0) await new Promise((sent) => socket.send(tick(index), sent));
      else socket.send(tick(index));
    }
  });
  expect(report).toMatchObject({ count: 1_000_000, gaps: 0 });
  expect(report.heapMb[9] - report.heapMb[0]).toBeLessThan(5);
});
