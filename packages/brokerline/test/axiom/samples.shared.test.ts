import { readFileSync } from "node:fs";
import { join } from "node:path";
import { composeMail } from "@brokerline/simulator/mail";
import { extractCodeFromEmail } from "brokerline/otp";
import { expect, test } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { collect, until } from "../support/broker.js";
import { failureOf, startAxiom } from "./support.js";

const text = (name) => readFileSync(join(SHARED, "brokers/axiom/samples", name), "utf8");
const json = (name) => JSON.parse(text(name));
const PLAIN = /^\d+(\.\d+)?$/;

async function answering(name, status = 200, effect = "read") {
  const started = await startAxiom();
  started.sim.faults.inject({ kind: "status", status, body: text(name), effect });
  return started.broker;
}

test("live trending rows get their names", async () => {
  const rows = json("live/new-trending-v2.response.json");
  const pairs = await (await answering("live/new-trending-v2.response.json")).trending();
  expect(pairs.map(({ raw }) => raw)).toEqual(rows);
  for (const pair of pairs) {
    expect((pair.priceSol * pair.supply) / pair.marketCapSol).toBeCloseTo(1, 6);
    expect(pair).toMatchObject({
      priceSol: expect.stringMatching(PLAIN),
      slot: expect.stringMatching(/^\d+$/),
      createdAt: new Date(pair.raw[9]),
      protocolDetails: JSON.parse(pair.raw[8]),
      migration: JSON.parse(pair.raw[21]) ?? undefined,
      poolAccounts: pair.raw.slice(49, 51),
    });
    expect(pair.chart.map(({ time, value }) => [+time, +value])).toEqual(JSON.parse(pair.raw[42]));
  }
});

test("a live last transaction is a quote", async () => {
  const raw = json("live/last-transaction.response.json");
  const [quote] = await (await answering("live/last-transaction.response.json")).quotes([raw.pairAddress]);
  expect(quote).toMatchObject({ last: expect.stringMatching(PLAIN), time: new Date(raw.createdAt), raw });
  expect([+quote.last, +quote.lastSize]).toEqual([raw.priceSol, raw.tokenAmount]);
});

test.each([
  ["pairInfo", "live/pair-info.response.json", (reply) => reply],
  ["tokenInfo", "live/token-info.response.json", (reply) => reply],
  ["holders", "peer-notes/holder-data-v3.response.json", (reply) => reply],
  ["lighthouse", "live/lighthouse.response.json", (reply) => reply],
  ["serverTime", "live/server-time.response.json", (reply) => new Date(reply.serverTime)],
  ["onlineUsers", "live/online-users-count.response.json", (reply) => reply.count],
])("%s reads its sample under strict validation", async (verb, name, expected) => {
  const broker = await answering(name);
  const args = /Info|holders/.test(verb) ? ["1".repeat(32)] : [];
  expect(await broker[verb](...args)).toEqual(expected(json(name)));
});

test.each([
  ["live/login-wrong-password.500.json", 500, "session", "invalid_credentials"],
  ["live/login-turnstile-required.json", 400, "session", "human_check_required"],
  ["live/not-found.404.txt", 404, "read", "invalid_reply"],
])("%s is told apart", async (name, status, effect, code) => {
  const broker = await answering(name, status, effect);
  expect(await failureOf(broker.trending())).toMatchObject({ code, status, retryable: false });
});

test("captured frames reach their topics", async () => {
  const lines = text("peer-notes/ws-frames.ndjson").trim().split("\n");
  const [price, trade, value] = lines.map((line) => JSON.parse(line));
  const { sim, broker } = await startAxiom();
  const topics = [
    broker.topics.solPrice(),
    broker.topics.trades([trade.room.slice(2)]),
    broker.topics.room(value.room),
  ];
  const readings = topics.map((topic) => collect(broker.stream(topic)));
  await until(sim, () => sim.streams.subscriptions.length === 3);
  for (const line of lines) sim.streams.send(line);
  await sim.clock.settle();
  const [usd, made, number] = readings.map(({ events }) => events[0].data);
  expect([+usd, made.side, +made.time, number]).toEqual([price.content, "buy", trade.content[2], value.content]);
  expect((made.priceSol * made.tokenAmount) / made.totalSol).toBeCloseTo(1, 3);
  expect(made.totalUsd / made.totalSol / price.content).toBeCloseTo(1, 3);
});

test.each(json("peer-made/otp-emails.json"))("the code is found in e-mail %#", async ({ code, ...parts }) => {
  const mail = composeMail({ from: "codes@axiom.trade", subject: "Axiom", ...parts });
  expect(await extractCodeFromEmail(mail, { length: 6 })).toBe(code);
});
