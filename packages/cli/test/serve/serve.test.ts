import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../../../test/support/paths.js";
import { restingOrder } from "../../../brokerline/test/contract/brokers.js";
import { callerOf, TOKEN } from "../../../server/test/support.js";
import { findToken } from "../../src/commands/serve/token.js";
import { customerOf, until, user } from "../support.js";
import { startServe } from "./support.js";

test("serves a simulator with a token that it makes, and ends well on SIGTERM", async () => {
  const folder = scratchFolder();
  const served = await startServe(folder, ["--simulate", "ibkr", "--port", "0", "--gateway-login", "0", "--verbose"]);
  expect(served).toMatchObject({ broker: "ibkr", trading: false, tokenFile: join(folder, "sidecar.token") });
  expect(statSync(served.tokenFile).mode & 0o777).toBe(0o600);
  const token = readFileSync(served.tokenFile, "utf8").trim();
  const { call, open } = callerOf(served.url, token);
  const [{ id }] = (await call("/v1/accounts")).json;
  expect((await call(`/v1/accounts/${id}/orders/1`, { method: "DELETE" })).json.error.code).toBe("trading_disabled");
  expect((await fetch(served.loginUrl)).status).toBe(401);
  const stream = await open(`/v1/accounts/${id}/events/pnl/stream`);
  expect(await served.stop("SIGTERM")).toBe(0);
  expect(await stream.text()).toContain("retry: ");
  expect(served.output.text).not.toContain(token);
});

test.each([
  ["utf8", `${TOKEN}\n`],
  ["utf8", `\ufeff${TOKEN} \r\n`],
  ["utf16le", `\ufeff${TOKEN}\r\n`],
])("a token file in %s is read from %j", (encoding, text) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "token"), text, { encoding, mode: 0o600 });
  expect(findToken("token", { cwd }).token).toBe(TOKEN);
});

test("a token that cannot serve is refused by the name of its file, unquoted", async () => {
  const { cwd, cli } = user();
  writeFileSync(join(cwd, "mine.token"), "hunter2", { mode: 0o600 });
  const { code, error, stderr } = await cli("serve --simulate schwab --port 0 --token-file mine.token");
  expect([code, stderr.includes("hunter2")]).toEqual([3, false]);
  expect(error.nextStep).toContain("mine.token");
});

test("an order passes the questions of IBKR's that the profile lists, and no other, and both are logged", async () => {
  const { start, sim, cwd } = await customerOf("ibkr");
  vi.stubEnv("BROKERLINE_SIDECAR_TOKEN", TOKEN);
  const { seen, interrupt, ended } = start("serve --port 0 --trading --set answers=o163 --audit-log audit.jsonl");
  onTestFinished(async () => {
    interrupt();
    await ended;
  });
  await until(() => seen.stdout || seen.stderr);
  const { call } = callerOf(JSON.parse(seen.stdout).url);
  const place = (id) => {
    sim.askNext({ id, text: "Sure?" });
    return call(`/v1/accounts/${sim.accountId}/orders`, { method: "POST", body: restingOrder(sim) });
  };
  expect([(await place("o163")).status, (await place("o451")).json.error.code]).toEqual([201, "order_not_confirmed"]);
  expect(readFileSync(join(cwd, "audit.jsonl"), "utf8").match(/"phase":"sending".*"submitNewOrder"/g)).toHaveLength(2);
});
