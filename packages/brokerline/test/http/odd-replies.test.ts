import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { ibkr } from "brokerline/ibkr";
import { expect, test } from "vitest";
import { z } from "zod";
import { json, toy } from "../support/toy.js";

test.each([
  ["GZIP", gzipSync],
  ["deflate", deflateSync],
  ["br", brotliCompressSync],
  ["identity", (text) => `\uFEFF${text}`],
])("a reply encoded as %s is read", async (encoding, encode) => {
  const { api } = await toy((response) => response.writeHead(200, { "content-encoding": encoding }).end(encode("[1]")));
  expect((await api.GET("/things")).data).toEqual([1]);
});

test.each([
  [205, 205],
  [304, 304],
  [999, 502],
])("the status %i gives a Response", async (status, expected) => {
  const { api } = await toy((response) => json(response, {}, status), { retries: 0 });
  expect((await api.fetch("/things")).status).toBe(expected);
});

test("an unasked switch of protocols fails at once", async () => {
  const upgrade = "HTTP/1.1 101 Switching Protocols\r\nconnection: upgrade\r\nupgrade: other\r\n\r\n";
  const { api } = await toy((response) => response.socket.write(upgrade), {
    retries: 0,
    clock: undefined,
    timeoutMs: 2000,
  });
  await expect(api.GET("/things")).rejects.toMatchObject({ code: "network" });
});

test("an async logger or drift hook that fails leaves no unhandled rejection", async () => {
  const fail = () => Promise.reject(new Error("disk full"));
  const logger = { debug: fail, info: fail, warn: fail, error: fail };
  const { api } = await toy((response) => json(response, { count: "many" }), { logger, onDrift: fail });
  expect((await api.GET("/things")).data).toEqual({ count: "many" });
});

test("a PIN is hidden in an audit record, and the figures that happen to hold its digits are not", async () => {
  const records = [];
  const reply = '{"id":"9912345","pin":1234,"note":"PIN 1234.","echo":"pin%3D%221234%22"}';
  const onWrite = (record) => records.push(record);
  const { api, context } = await toy((response) => json(response, reply), { trading: true, onWrite });
  context.secrets.keep("1234");
  const body = { quantity: 1234, limitPrice: "1234", trigger: 1234.5, step: 0.1234 };
  await api.POST("/orders", { body });
  expect(records[1].body).toBe(JSON.stringify(body));
  expect(records[1].reply).toBe(reply.replace(/1234(?!5)/g, "[redacted]"));
});

test.each([true, "5000", ["AAPL"]])("guards given as %j, which would guard nothing, are refused", (guards) => {
  expect(() => ibkr({ guards })).toThrow(/guards/);
});

test("the last row of a large reply is checked too", async () => {
  const rows = { responses: { 200: z.object({ rows: z.array(z.string()) }) } };
  const schemas = async () => ({ operationSchemas: { read: rows }, messageSchemas: {} });
  const body = { rows: [...Array(2500).fill("x".repeat(1000)), 7] };
  const { api } = await toy((response) => json(response, body), { validate: "strict", onDrift() {} }, { schemas });
  await expect(api.GET("/things")).rejects.toMatchObject({ code: "schema_drift" });
});
