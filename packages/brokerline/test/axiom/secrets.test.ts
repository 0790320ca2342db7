import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { fileStore } from "brokerline";
import { expect, onTestFinished, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { callsTo, failureOf, startAxiom } from "./support.js";

const show = (value) => inspect(value, { depth: 20, showHidden: true, maxStringLength: null }) + JSON.stringify(value);

test("no planted secret is in a log, an error, an inspected object or the stored file", async () => {
  const folder = mkdtempSync(join(tmpdir(), "axiom-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const key = "5f".repeat(32);
  const store = fileStore({ folder, key });
  const seen = [];
  const note = (...said) => void seen.push(said);
  const logger = { debug: note, info: note, warn: note, error: note };
  const { sim, connect } = await startAxiom({ rotate: true }, { store, logger, onDrift: note, retries: 0 });
  const broker = connect({ password: sim.password, passwordHash: undefined });
  for (const event of ["logged_in", "refreshed", "login_needed"]) broker.session.on(event, note);

  const sent = () =>
    sim.requests.flatMap(({ headers }) => headers.cookie?.split("; ").map((pair) => pair.split("=")[1]) ?? []);
  const planted = () => [sim.password, sim.options.passwordHash, sim.inbox.latest.code, ...new Set(sent())];
  const echo = (match) => sim.faults.inject({ kind: "status", status: 500, match, body: { error: planted().join() } });

  note(await broker.accounts(), await broker.health(), await broker.session.status());
  const exported = Buffer.from((await broker.session.export()).split(".")[2], "base64url").toString();
  echo("/lighthouse");
  const echoed = await failureOf(broker.lighthouse());
  sim.expireSession();
  echo("/refresh-access-token");
  note(echoed, await failureOf(broker.serverTime()));
  await sim.clock.advance(60_000);
  sim.faults.inject({ kind: "status", status: 200, match: "/server-time", body: { serverTime: planted().join() } });
  note(await failureOf(broker.serverTime()));
  sim.faults.inject({ kind: "status", status: 400, effect: "stream" });
  const stream = collect(broker.streamQuotes(sim.symbols));
  await until(sim, () => stream.ended);
  sim.revokeSession();
  echo("/login-password-v2");
  note(stream.error, await failureOf(broker.serverTime()), broker, store);
  await broker.close();

  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const stored = files.map(({ parentPath, name }) => readFileSync(join(parentPath, name), "latin1")).join();
  const everything = show(seen) + stored;
  const secrets = [...planted(), sim.clientSecret, key];
  expect(JSON.parse(callsTo(sim, "/login-otp")[0].body).b64Password).toBe(sim.options.passwordHash);
  expect([secrets.length, stored.length > 0, echoed.message.includes("[redacted]")]).toEqual([10, true, true]);
  const spellings = secrets.flatMap((secret) => [secret, encodeURIComponent(secret), btoa(secret)]);
  expect(spellings.filter((secret) => everything.includes(secret))).toEqual([]);
  // Decrypted, the session holds its two tokens and nothing else of the log-in.
  expect(secrets.filter((secret) => exported.includes(secret))).toHaveLength(2);
});
