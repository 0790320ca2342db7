import { copyFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import Database from "libsql";
import { expect, test } from "vitest";
import { until } from "../../../brokerline/test/support/broker.js";
import { idsOf, serveScripted } from "../events/scripted.js";
import { serve, temporaryFile } from "../support.js";

const SAMPLE = new URL("../fixtures/formats/history-v1.sqlite", import.meta.url);

function copyOfSample(change = "") {
  const file = temporaryFile("history.db");
  copyFileSync(SAMPLE, file);
  if (!change) return file;
  const database = new Database(file);
  database.exec(change);
  database.close();
  return file;
}

test("events and keys outlast a restart, which is told as a gap", async () => {
  const file = temporaryFile("new/history.db");
  const { sim, sidecar, call, place, emit, path, again } = await serveScripted({ history: { file } });
  const start = (await call(path)).json;
  const placed = await place("k");
  await emit(1, 2);
  await sidecar.close();

  const next = await again();
  await next.call(`${path}?cursor=latest`);
  await emit(3);
  const page = await next.call(`${path}?cursor=${start.cursor}`);
  expect(idsOf(page)).toEqual(["1", "2", "restarted", "3"]);
  expect(page.json.events.map(({ epoch }) => epoch === start.epoch)).toEqual([true, true, false, false]);
  expect((await next.place("k")).text).toBe(placed.text);
  expect(sim.orders.ledger).toHaveLength(1);
  if (process.platform !== "win32") expect(statSync(file).mode & 0o777).toBe(0o600);
});

test("orders are recorded before anyone asks for them", async () => {
  const { sim, call, place, base } = await serve("schwab", { history: { file: temporaryFile("history.db") } });
  await until(sim, () => sim.streams.subscriptions.length > 0);
  const { id } = (await place()).json;
  await sim.clock.advance(2000);
  expect(idsOf(await call(`${base}/events/orders?wait=60`))).toContain(id);
});

test("a history of version 1 keeps opening", async () => {
  const { sim, call, place, path } = await serveScripted({ history: { file: copyOfSample() } });
  expect(idsOf(await call(path))).toEqual(["1", "2", "restarted"]);
  const order = { symbol: "AAPL", side: "buy", type: "limit", quantity: "1", limitPrice: "100" };
  expect(await place("finished", order)).toMatchObject({ status: 201, json: { limitPrice: "100" } });
  expect(await place("under-way", order)).toMatchObject({
    status: 409,
    json: { error: { code: "order_outcome_unknown" } },
  });
  expect(sim.orders.ledger).toEqual([]);
});

test("the history can be read while the broker is away", async () => {
  const { sim, call, base } = await serve("schwab", {
    history: { file: copyOfSample() },
    client: { refreshToken: undefined },
  });
  const kept = await call(`${base}/events/orders`);
  expect(idsOf(kept)).toEqual(["1", "2"]);
  expect((await call(`${base}/events/orders?cursor=${kept.json.cursor}`)).json.error.code).toBe("login_required");
  expect(sim.streams.open).toBe(0);
});

test("a newer version, another program's database and any other file are refused and left as they are", async () => {
  const { again } = await serve();
  const text = temporaryFile("notes.txt");
  writeFileSync(text, "These notes are not a database.\n".repeat(40));
  const cases = [
    [copyOfSample("PRAGMA user_version = 2"), /has version 2/],
    [copyOfSample("PRAGMA application_id = 7"), /another program's/],
    [text, /not a SQLite database/],
  ];
  for (const [file, cause] of cases) {
    const before = readFileSync(file);
    await expect(again({ history: { file } })).rejects.toMatchObject({
      code: "store_unreadable",
      message: expect.stringMatching(cause),
    });
    expect(readFileSync(file).equals(before)).toBe(true);
  }
});

test("two sidecars cannot share a history", async () => {
  const { again } = await serve("schwab", { history: { file: temporaryFile("history.db") } });
  await expect(again()).rejects.toThrow(/in use by another program/);
});

test("what cannot be stored is neither shown nor sent", async () => {
  const fail = "BEGIN SELECT RAISE(FAIL, 'disk is full'); END";
  const file = copyOfSample(`
    CREATE TRIGGER no_keys BEFORE INSERT ON keys ${fail};
    CREATE TRIGGER no_orders BEFORE INSERT ON events WHEN new.json LIKE '%"lost"%' ${fail};`);
  const { sim, call, place, emit, path, clock } = await serveScripted({ history: { file } });
  const { cursor } = (await call(path)).json;
  await emit(3, "lost");
  expect((await call(`${path}?cursor=${cursor}`)).json.error.code).toBe("history_unavailable");
  expect((await place("k")).json.error.code).toBe("history_unavailable");
  expect(sim.orders.ledger).toEqual([]);
  clock.advance(5000);
  expect(idsOf(await call(`${path}?cursor=${cursor}`))).toEqual(["disconnected"]);
});
