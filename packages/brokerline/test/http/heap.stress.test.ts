import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";

const BIG = "7000000000000000001";
const SIZE = 60 * 2 ** 20;
const list = (row) => `[${`${row},`.repeat(SIZE / (row.length + 1))}${row}]`;
const candle = `{"open":100.25,"high":101.5,"low":99.75,"close":100.5,"volume":${BIG},"datetime":1700000000000}`;

/** Reads one reply under a small heap, and prints its last big integer or its error's code. */
const PROGRAM = `
import { memoryStore } from "brokerline";
import { schwab } from "brokerline/schwab";
const options = { clientId: "id", clientSecret: "secret", refreshToken: "token", baseUrl: process.argv[1] };
const broker = schwab({ ...options, store: memoryStore(), retries: 0, timeoutMs: 300_000, onDrift() {} });
const raw = async () => (await broker.api.GET("/pricehistory", { params: { query: { symbol: "A" } } })).data;
let value = await (process.argv[2] === "candles" ? broker.candles("A").all() : raw()).catch((error) => error.code);
while (typeof value === "object") value = Array.isArray(value) ? value.at(-1) : (value.candles ?? value.volume);
console.log(String(value));
await broker.close();`;

test.each([
  ["rows", () => `{"candles":${list(candle)}}`, BIG],
  ["rows that all break their schema", () => `{"candles":${list(candle.replace("100.25", '"100"'))}}`, BIG],
  ["candles", () => `{"candles":${list(candle)}}`, "reply_too_large"],
  ["bare integers", () => list(BIG), BIG],
  ["tiny objects", () => `[${list("{}")},${BIG}]`, "reply_too_large"],
  ["keys", () => `{${Array.from({ length: SIZE / 32 }, (_, key) => `"k${key}":${BIG}`)}}`, "reply_too_large"],
])("60 MiB of %s under a 256 MiB heap end in a result or a typed error", async (name, body, expected) => {
  const server = createServer(({ method }, response) =>
    response.end(method === "GET" ? body() : '{"access_token":"a","expires_in":1800}'),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const flags = ["--max-old-space-size=256", "--input-type=module", "-e", PROGRAM];
  const url = `http://127.0.0.1:${server.address().port}`;
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, url, name], { cwd: import.meta.dirname });
  expect(stdout.trim()).toBe(expected);
});
