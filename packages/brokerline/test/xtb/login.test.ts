import { inspect } from "node:util";
import { expect, test } from "vitest";
import { collect } from "../support/broker.js";
import { failure, MARKET, scripted, sent, startXtb } from "./support.js";

test("a refused password is sent once, also by a second client", async () => {
  const { sim, broker, connect } = await startXtb({ client: { password: "not the password" } });
  expect(await failure(broker.accounts())).toMatchObject({ code: "invalid_credentials", brokerCode: "BE005" });
  expect(await failure(broker.accounts())).toMatchObject({ code: "invalid_credentials" });
  expect(await failure(connect().connect())).toMatchObject({ code: "invalid_credentials" });
  await sim.clock.settle();
  expect([sent(sim, "login").length, sim.streams.open]).toEqual([1, 0]);
});

test("a refusal without a tag is still the log-in's", async () => {
  const { broker } = await scripted({ login: ({ socket }) => socket.send('{"status":false,"errorCode":"EX017"}') });
  expect(await failure(broker.connect())).toMatchObject({ code: "invalid_credentials", brokerCode: "EX017" });
});

test("two clients on one store each have their own log-in", async () => {
  const { sim, broker, connect } = await startXtb();
  await Promise.all([broker.accounts(), connect().accounts()]);
  await broker.accounts();
  expect(sim.counters.logins).toBe(2);
});

test("a log-in ends with its socket, and the next call makes one more for all callers", async () => {
  const { sim, broker } = await startXtb();
  await broker.connect();
  sim.streams.drop();
  await sim.clock.advance(3_600_000);
  expect(await broker.session.status()).toMatchObject({ state: "logged_out" });
  await Promise.all([broker.accounts(), broker.accounts(), broker.accounts()]);
  expect([sim.counters.logins, sim.streams.open]).toEqual([2, 1]);
});

test("pings keep both sockets open for an hour, though one fails", async () => {
  const { sim, broker, account } = await startXtb();
  const { events } = collect(broker.streamOrders(account));
  await sim.clock.advance(5000);
  sim.faults.inject({ kind: "status", match: "ping" });
  await sim.clock.advance(3_600_000);
  expect([events, sim.counters.faults, sim.counters.connections, sim.streams.open]).toEqual([[], 1, 2, 2]);
});

test("a ping finds a socket that died in silence, so that an order does not", async () => {
  const { sim, broker, account } = await startXtb();
  await broker.connect();
  sim.streams.stall();
  await sim.clock.advance(71_000);
  expect(await broker.placeOrder(account, MARKET)).toMatchObject({ status: "filled" });
});

test("a new log-in lets an order that is out on the old socket finish", async () => {
  const { sim, broker, account } = await startXtb();
  const outcomes = [];
  sim.faults.inject({ kind: "delay", ms: 8000, when: "after", effect: "write" });
  sim.clock.timer(3000, () => outcomes.push(broker.session.login()));
  await broker.placeOrder(account, MARKET);
  await Promise.all(outcomes);
  await sim.clock.settle();
  expect(sent(sim, "tradeTransactionStatus")).not.toEqual([]);
  expect([sim.counters.logins, sim.streams.open]).toEqual([2, 1]);
});

test("a password that the server echoes shows nowhere", async () => {
  const lines = [];
  const log = (...line) => lines.push(line);
  const logger = { debug: log, info: log, warn: log, error: log };
  const { sim, broker } = await startXtb({ client: { logger, onWrite: log } });
  await broker.connect();
  const body = { errorDescr: `echo ${sim.options.password}` };
  sim.faults.inject({ kind: "status", status: 400, body });
  const error = await failure(broker.accounts());
  expect(error.message).toBe("xtb getCurrentUserData: EX000: echo [redacted]");
  expect(inspect([error, lines, broker], { depth: 12, showHidden: true })).not.toContain(sim.options.password);
});

test("nor does the stream session's id", async () => {
  const { broker } = await scripted({
    getCurrentUserData: '{"status":false,"errorCode":"EX000","errorDescr":"9310457728816402291"}',
  });
  expect(inspect([await failure(broker.accounts()), broker], { depth: 12 })).not.toContain("9310457728816402291");
});
